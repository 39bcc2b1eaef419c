import { runStages } from './run-stages.ts';

// Astro's commands share generated files and so one lane. The browser tests have the machine to themselves.
await runStages([
  [
    ['types', 'build', 'build:subpath'],
    ['lint', 'unit', 'browser', 'build:lib'],
  ],
  [['e2e']],
]);
