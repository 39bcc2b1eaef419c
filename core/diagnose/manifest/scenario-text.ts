import type { Language } from '../../common/text.ts';
import type { Judgement } from './judge.ts';
import { VERDICT_MEANINGS } from './labels.ts';
import { activityOptions, appOptions, modelFor, type Platform } from './trial.ts';
import type { Change } from './verdicts.ts';

const IMPORTS = ['Activity', 'Bundle', 'Button', 'Configuration', 'Device'];

/** The activity's simple name if it is a safe identifier. Nothing else from the file enters the code. */
function classNameFor(name: string): string {
  const simple = name.slice(name.lastIndexOf('.') + 1).replaceAll('$', '');
  return /^[A-Z]\w{0,60}$/.test(simple) && !IMPORTS.includes(simple) ? simple : 'MyActivity';
}

/** The values are the checker's own words and numbers, so none needs escaping. */
function literal(value: unknown): string {
  return typeof value === 'string' ? `'${value}'` : `${value}`;
}

/** One `key: value,` a line, with objects of objects spread out in turn. */
function fields(object: object, indent: string): string[] {
  return Object.entries(object).flatMap(([name, value]) => {
    const key = /^\w+$/.test(name) ? name : `'${name}'`;
    if (typeof value !== 'object') return `${indent}${key}: ${literal(value)},`;
    const inner = fields(value, `${indent}  `);
    return inner.length === 1 && name.startsWith('values')
      ? `${indent}${key}: { ${inner[0].trim().slice(0, -1)} },`
      : [`${indent}${key}: {`, ...inner, `${indent}},`];
  });
}

function activityClass(name: string): string {
  return `import { Activity, type Bundle, Button, type Configuration, Device } from 'android';

class ${name} extends Activity {
  taps = 0;

  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const button: Button = new Button({
      id: 'count',
      text: \`\${this.taps}\`,
      onClick: () => button.setText(\`\${++this.taps}\`),
    });
    this.setContentView(button);
  }

  onConfigurationChanged(config: Configuration) {
    super.onConfigurationChanged(config);
  }
}`;
}

/**
 * The trials behind a verdict, as a scenario: one device for each outcome. The activity keeps a count
 * that it does not save, so that a relaunch shows.
 */
export function scenarioText(
  name: string,
  change: Change,
  { examples, steps }: Judgement,
  { api, model, targetSdk }: Platform,
  lang: Language,
): string {
  const className = classNameFor(name);
  const devices = examples.map(({ app, verdict }) => {
    const device = examples.length > 1 ? verdict : 'device';
    return [
      `// ${className}: ${VERDICT_MEANINGS[verdict][lang]}`,
      `const ${device} = new Device({ api: ${api}, model: '${modelFor(change, model)}' });`,
      `${device}.install({`,
      `  targetSdk: ${targetSdk},`,
      '  activities: [{',
      `    class: ${className},`,
      ...fields(activityOptions(app), '    '),
      '  }],',
      ...fields(appOptions(app), '  '),
      '});',
      `${device}.launch(${className});`,
      `${device}.tap('count');`,
      ...steps.map(([method, ...args]) => `${device}.${method}(${args.map(literal)});`),
    ].join('\n');
  });
  return `${[activityClass(className), ...devices].join('\n\n')}\n`;
}
