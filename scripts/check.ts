// `npm run check [-- REV]`: lint, types, and the unit tests that import anything changed since REV.
import { runStages } from './run-stages.ts';

const [since = 'HEAD'] = process.argv.slice(2);

await runStages([[['lint'], ['types:quick']], [[`unit -- --changed ${since} --passWithNoTests`]]]);
