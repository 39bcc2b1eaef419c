import type { ReadonlySignal } from '@preact/signals';
import type { JSX, RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Language } from '../../core/common/text.ts';
import './source-box.css';

/** The state behind the box. */
export interface Source {
  readonly text: ReadonlySignal<string>;
  type(text: string): void;
  load(text: string): unknown;
  open(files: readonly File[]): unknown;
}

interface Props {
  readonly source: Source;
  readonly field: RefObject<HTMLTextAreaElement>;
  readonly label: string;
  readonly placeholder: string;
  readonly example: string;
  /** A file that is on show in place of the text, which comes back when it is cleared. */
  readonly fileName?: string | null;
  readonly onPaste?: (event: ClipboardEvent) => void;
  readonly lang: Language;
}

const strings = {
  pick: { en: 'Choose a file', 'zh-cn': '选择文件' },
  example: { en: 'Try an example', 'zh-cn': '试试示例' },
  readLocally: {
    en: 'is read in your browser, and not uploaded.',
    'zh-cn': '只在你的浏览器里读取，不会上传。',
  },
  clear: { en: 'Clear', 'zh-cn': '清空' },
};

export function selectLine(field: HTMLTextAreaElement | null, line: number): void {
  if (!field) return;
  const lines = field.value.split('\n', line);
  const end = lines.join('\n').length;
  field.focus();
  field.setSelectionRange(end - lines[lines.length - 1].length, end);
  field.scrollTop = (line - 3) * Number.parseFloat(getComputedStyle(field).lineHeight);
}

/** Takes a file dropped anywhere on the page, which the browser would otherwise open in its place. */
function useFileDrop(source: Source): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const types = ['dragover', 'dragleave', 'drop'] as const;
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      const files = [...event.dataTransfer.files];
      if (event.type === 'drop' && files.length > 0) source.open(files);
    };
    for (const type of types) document.addEventListener(type, handle);
    return () => {
      for (const type of types) document.removeEventListener(type, handle);
    };
  }, [source]);
  return dragging;
}

/** Where a reader pastes, drops or picks a file of their own. */
export function SourceBox(props: Props): JSX.Element {
  const { source, field, label, placeholder, example, fileName, onPaste, lang } = props;
  const picker = useRef<HTMLInputElement>(null);
  const dragging = useFileDrop(source);
  const text = source.text.value;
  const openPicked = (): void => {
    const file = picker.current?.files?.[0];
    if (!picker.current || !file) return;
    source.open([file]);
    // So that picking the same file again, once edited, is a change.
    picker.current.value = '';
  };
  // The reader may have pasted or picked before the script arrived.
  useLayoutEffect(() => {
    if (field.current?.value) source.load(field.current.value);
    openPicked();
  }, []);

  return (
    <div class="source-box" data-dragging={dragging || undefined}>
      <div class="source-bar">
        <label for="source-text">{label}</label>
        <label class="source-button">
          {strings.pick[lang]}
          <input ref={picker} type="file" class="sr-only" onChange={openPicked} />
        </label>
        <button
          type="button"
          class="source-button"
          onClick={() => source.load(fileName ? text : text ? '' : example)}
        >
          {(fileName || text ? strings.clear : strings.example)[lang]}
        </button>
      </div>
      {fileName && (
        <p class="source-file">
          <code>{fileName}</code> {strings.readLocally[lang]}
        </p>
      )}
      <textarea
        id="source-text"
        ref={field}
        value={text}
        rows={10}
        hidden={Boolean(fileName)}
        wrap={text ? 'off' : 'soft'}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        placeholder={placeholder}
        onPaste={onPaste}
        onInput={(event) => source.type(event.currentTarget.value)}
      />
    </div>
  );
}
