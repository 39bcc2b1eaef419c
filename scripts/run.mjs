// The .mjs scripts run before anything is installed, on the machine's own Node, which may not read TypeScript.
import { spawnSync } from 'node:child_process';

/**
 * Runs a program, with all its output on stderr so that the caller's stdout stays clean.
 * @param {string} program
 * @param {string[]} args
 * @returns {boolean} whether it succeeded
 */
export function run(program, args) {
  return spawnSync(program, args, { stdio: ['ignore', 2, 2] }).status === 0;
}

/**
 * The program and arguments for the npm that started this script.
 * @param {...string} args
 * @returns {[string, string[]]}
 */
export function npm(...args) {
  const { npm_node_execpath: node, npm_execpath: cli } = process.env;
  return node && cli ? [node, [cli, ...args]] : ['npm', args];
}
