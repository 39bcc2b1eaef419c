import { expect, test } from 'vitest';
import { onDemandFiles } from './on-demand.ts';

const chunk = (fileName, more = {}) => ({
  fileName,
  isEntry: false,
  moduleIds: [],
  imports: [],
  dynamicImports: [],
  code: '',
  ...more,
});
const styled = (...files) => ({ viteMetadata: { importedCss: new Set(files) } });

test('Monaco is left out with all that only it uses, and the light editor stays', () => {
  const chunks = [
    chunk('cell.js', {
      isEntry: true,
      dynamicImports: ['light.js', 'heavy.js'],
      code: 'sandbox.js monaco.css',
    }),
    chunk('light.js', { imports: ['shared.js'], ...styled('editor.css') }),
    chunk('heavy.js', { imports: ['shared.js', 'monaco.js'], code: 'ts.worker.js', ...styled('editor.css') }),
    chunk('monaco.js', { moduleIds: ['/node_modules/monaco-editor/a.js'], ...styled('monaco.css') }),
    chunk('shared.js'),
  ];
  const assets = ['sandbox.js', 'ts.worker.js', 'editor.css', 'monaco.css'];
  expect(onDemandFiles(chunks, assets)).toEqual(['heavy.js', 'monaco.js', 'ts.worker.js', 'monaco.css']);
});

test("of Mermaid, only the book's kinds of diagram stay", () => {
  const chunks = [
    chunk('page.js', { isEntry: true, dynamicImports: ['core.js'] }),
    chunk('core.js', {
      moduleIds: ['/node_modules/mermaid/core.js'],
      dynamicImports: ['sequenceDiagram-1.js', 'pieDiagram-1.js'],
    }),
    chunk('sequenceDiagram-1.js'),
    chunk('pieDiagram-1.js'),
  ];
  expect(onDemandFiles(chunks, [])).toEqual(['pieDiagram-1.js']);
});
