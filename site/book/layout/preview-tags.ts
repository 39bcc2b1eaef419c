import { defineRouteMiddleware, type StarlightRouteData } from '@astrojs/starlight/route-data';
import { languageOf, siteUrl } from '../../common/i18n.ts';
import { strings } from './strings.ts';

/** Names the picture for a link's preview. It must be given by its full address, so only a published book has it. */
export const onRequest = defineRouteMiddleware((context) => {
  if (!context.site) return;
  const properties = {
    'og:image': new URL(siteUrl('preview.png'), context.site).href,
    'og:image:width': '1200',
    'og:image:height': '630',
    'og:image:alt': strings.preview[languageOf(context)],
  };
  const { head } = (context.locals as { starlightRoute: StarlightRouteData }).starlightRoute;
  for (const [property, content] of Object.entries(properties)) {
    head.push({ tag: 'meta', attrs: { property, content } });
  }
});
