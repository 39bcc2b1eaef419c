import declarations from 'virtual:android-types';
import { shikiToMonaco } from '@shikijs/monaco';
import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/parameterHints/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/typescript/register';
import * as typescript from 'monaco-editor/languages/features/typescript/register';
import TypeScriptWorker from 'monaco-editor/languages/features/typescript/ts.worker?worker';
import { BrowserClipboardService } from 'monaco-editor/platform/clipboard/browser/clipboardService';
import { LIBRARIES } from '../../../core/trace/events.ts';
import { highlighter } from './highlighter.ts';

const CONSOLE = `declare const console: {
  /** Prints a line under the cell's code. */
  log(...values: unknown[]): void;
  warn(...values: unknown[]): void;
  error(...values: unknown[]): void;
};`;

/** TypeScript's `ModuleDetectionKind.Force`: cells without an import must not share one scope. */
const EVERY_FILE_IS_A_MODULE = 3;

export const { typescriptDefaults } = typescript;

export function pageTheme(): string {
  return document.documentElement.dataset.theme === 'light' ? 'light' : 'dark';
}

// In Safari this starts a write to the clipboard at every click on the page, which cancels the one that Share has
// begun. The editor's own copy and cut go through the browser's events, and do not need it.
BrowserClipboardService.prototype.installWebKitWriteTextWorkaround = (): void => {};

globalThis.MonacoEnvironment = {
  getWorker: (_id: string, label: string): Worker =>
    label === 'typescript' ? new TypeScriptWorker() : new EditorWorker(),
};

typescriptDefaults.setCompilerOptions({
  target: typescript.ScriptTarget.ESNext,
  module: typescript.ModuleKind.ESNext,
  moduleResolution: typescript.ModuleResolutionKind.NodeJs,
  moduleDetection: EVERY_FILE_IS_A_MODULE,
  lib: ['es2023'],
  strict: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  allowNonTsExtensions: true,
});
typescriptDefaults.addExtraLib(CONSOLE, 'file:///console.d.ts');
for (const [path, text] of Object.entries(declarations)) {
  typescriptDefaults.addExtraLib(text, `file:///node_modules/android/${path}`);
}
for (const name of LIBRARIES) {
  const barrel = `export * from '../android/scenario/modules/${name}';`;
  typescriptDefaults.addExtraLib(barrel, `file:///node_modules/${name}/index.d.ts`);
}

// The first lines also compile the grammar, and on a slow machine would miss the usual limit and stay plain.
shikiToMonaco(highlighter, monaco, { tokenizeTimeLimit: 5000 });
new MutationObserver(() => monaco.editor.setTheme(pageTheme())).observe(document.documentElement, {
  attributeFilter: ['data-theme'],
});
