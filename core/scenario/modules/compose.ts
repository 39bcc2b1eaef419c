// The module 'compose'.

import { compilerHooks } from '../../compose/compiler/hooks.ts';
import { markCallSites } from '../../compose/compiler/mark-call-sites.ts';
import * as compose from '../../compose/index.ts';
import { registerComposePlugin } from '../runner/compiler-plugin.ts';

export * from '../../compose/index.ts';

registerComposePlugin({ rewrite: markCallSites, hooks: compilerHooks(compose) });
