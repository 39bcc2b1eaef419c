// npm runs `prepare` both to pack the project (for a tarball, or for an install from git) and after every
// install in a checkout. Only the first needs the build.
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { npm, run } from './run.mjs';

const { npm_command: command = '', INIT_CWD: caller = '.' } = process.env;
const calledFromCheckout = `${realpathSync(caller)}${sep}`.startsWith(`${realpathSync('.')}${sep}`);
const isPacking = ['pack', 'publish'].includes(command) || (command !== 'ci' && !calledFromCheckout);

if (isPacking && process.env.npm_config_ignore_scripts !== 'true') {
  const built = run(...npm('run', 'build')) && run(...npm('run', 'build:lib'));
  process.exitCode = built ? 0 : 1;
}
