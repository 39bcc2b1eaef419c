import * as android from '../modules/android.ts';
import type { RunReport } from '../protocol.ts';
import { Session } from '../runner/session.ts';

/** The line on which `run` puts the first line of its code. */
export const FIRST_LINE = 2;

/** Runs code with all of `'android'` imported. */
export function run(code: string, modules: Readonly<Record<string, string>> = {}): RunReport {
  const imports = `import { ${Object.keys(android).join(', ')} } from 'android';`;
  return new Session({ file: 'main.ts', code: `${imports}\n${code}`, modules, style: 'program' }).run();
}

/** Launches an activity with a `label` whose `onCreate` ends in `body`. All of it is on `FIRST_LINE`. */
export function runInOnCreate(body: string, { members = '', after = '' } = {}): RunReport {
  const start = `super.onCreate(saved); const label = new TextView({ id: 'label' }); this.setContentView(label);`;
  return run(`class Main extends Activity { onCreate(saved) { ${start} ${body} } ${members} }
    const phone = new Device(); phone.install({ activities: [Main] }); phone.launch(Main); ${after}`);
}
