import { expect, test } from 'vitest';
import { isPlanned } from './copy-plan.ts';

test.each([
  ['index.html', ['en']],
  ['404.html', ['en']],
  ['zh-cn/clinic/index.html', ['zh-cn']],
  ['pagefind/fragment/en_1a2b3c4.pf_fragment', ['en']],
  ['pagefind/index/zh-cn_1a2b3c4.pf_index', ['zh-cn']],
  ['pagefind/pagefind.zh-cn_1a2b3c4d5e.pf_meta', ['zh-cn']],
  ['pagefind/pagefind.js', ['en', 'zh-cn']],
  ['_astro/check-worker-K7WwKt1H.js', ['en', 'zh-cn']],
])('%s is downloaded ahead for %j', (path, plans) => {
  expect(['en', 'zh-cn', 'visited'].filter((plan) => isPlanned(path, plan))).toEqual(plans);
});
