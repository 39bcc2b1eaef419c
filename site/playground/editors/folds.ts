/** Lines count from 1, and both ends are included. */
export interface Fold {
  readonly kind: 'imports' | 'script';
  readonly first: number;
  readonly last: number;
}

interface Statement {
  /** Its first line, or that of the comment above it. */
  readonly first: number;
  /** Its last line that is not blank. */
  last: number;
  readonly commented: boolean;
  text: string;
}

const IMPORT = /^import\s/;
const DECLARATION = /^(export )?(default |abstract )?(class|interface|enum|type) |^export const app\b/;
const CLASS_WITH_BODY = /^(export )?(default |abstract )?class [^{]*\{\s*[^\s}]/;
const NEW_DEVICE = /^(export )?(const|let) \w+(: Device)? = new Device\(/;
const DRIVING = /^(phone\.|expect\()/;

/** Goes by the margin and not by brackets, so that half-typed code is read as it will be when finished. */
function statementsOf(code: string): Statement[] {
  const statements: Statement[] = [];
  let comment: number | null = null;
  code.split('\n').forEach((line, index) => {
    const open = statements.at(-1);
    if (/^\/[/*]/.test(line)) comment ??= index + 1;
    else if (/^[\p{L}_$]/u.test(line)) {
      statements.push({
        first: comment ?? index + 1,
        last: index + 1,
        commented: comment !== null,
        text: line,
      });
      comment = null;
    } else if (open && comment === null && line.trim()) {
      open.last = index + 1;
      open.text += `\n${line}`;
    }
  });
  return statements;
}

/** Whether it installs a manifest that says more than which activities there are. */
function isTellingInstall(text: string): boolean {
  const manifest = text.split('.install(')[1] ?? '';
  return /\b(?!(activities|class|app|as|const)\b)[a-z]/.test(manifest);
}

/**
 * Where the script begins, or -1 if it is there to be read: the file has no app of its own, or the script
 * tries many devices, or explains itself in comments.
 */
function scriptStart(statements: readonly Statement[]): number {
  const texts = statements.map(({ text }) => text);
  if (!texts.some((text) => CLASS_WITH_BODY.test(text))) return -1;
  if (texts.some((text) => text.includes('new Device(') && !NEW_DEVICE.test(text))) return -1;
  const start = texts.findIndex((text) => NEW_DEVICE.test(text) || DRIVING.test(text));
  const afterApp = texts.findLastIndex((text) => DECLARATION.test(text) || isTellingInstall(text)) + 1;
  const script = start < 0 ? [] : statements.slice(Math.max(start, afterApp));
  return script.some(({ commented }) => commented) ? -1 : statements.indexOf(script[0]);
}

/** What surrounds the app's code: the imports above it, and the script below it that drives the phone. */
export function findFolds(code: string): Fold[] {
  const statements = statementsOf(code);
  const folds: Fold[] = [];
  const body = statements.findIndex(({ text }) => !IMPORT.test(text));
  if (body > 0) folds.push({ kind: 'imports', first: 1, last: statements[body].first - 1 });
  const script = scriptStart(statements);
  if (script > 0)
    folds.push({ kind: 'script', first: statements[script - 1].last + 1, last: code.split('\n').length });
  return folds;
}

export function isFolded(folds: readonly Fold[], line: number): boolean {
  return folds.some(({ first, last }) => first <= line && line <= last);
}

/** All that the folds of this code would hide. */
export function foldedText(code: string): string {
  const lines = code.split('\n');
  return findFolds(code)
    .flatMap(({ first, last }) => lines.slice(first - 1, last))
    .join('\n');
}
