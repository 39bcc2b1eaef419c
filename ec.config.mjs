import { defineEcConfig } from '@astrojs/starlight/expressive-code';

export default defineEcConfig({
  getBlockLocale: ({ file }) => (/[\\/]zh-cn[\\/]/.test(file.path) ? 'zh-CN' : 'en'),
});
