import { expect, test } from 'vitest';
import { packImports } from './imports.ts';

test('imported names share lines, and nothing else changes', () => {
  const names = ['type Bundle', 'A'.repeat(55), 'Device', 'expect'];
  const rest = "import { B } from './b.ts';\nconst c = {\n  d,\n};\n";
  expect(packImports(`import {\n  ${names.join(',\n  ')},\n} from 'android';\n${rest}`)).toBe(
    `import { type Bundle, ${names[1]},\n  Device, expect } from 'android';\n${rest}`,
  );
});
