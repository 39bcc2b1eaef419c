import type { JSX, RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Language } from '../../../core/common/text.ts';
import type { Checker } from './checker.ts';
import { EXAMPLE } from './example.ts';
import { strings } from './strings.ts';

interface Props {
  readonly checker: Checker;
  readonly field: RefObject<HTMLTextAreaElement>;
  readonly lang: Language;
}

export function selectLine(field: HTMLTextAreaElement | null, line: number): void {
  if (!field) return;
  const lines = field.value.split('\n', line);
  const end = lines.join('\n').length;
  field.focus();
  field.setSelectionRange(end - lines[lines.length - 1].length, end);
  field.scrollTop = (line - 3) * Number.parseFloat(getComputedStyle(field).lineHeight);
}

/** Takes a file dropped anywhere on the page, which the browser would otherwise open in its place. */
function useFileDrop(checker: Checker): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const types = ['dragover', 'dragleave', 'drop'] as const;
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      const files = [...event.dataTransfer.files];
      if (event.type === 'drop' && files.length > 0) checker.open(files);
    };
    for (const type of types) document.addEventListener(type, handle);
    return () => {
      for (const type of types) document.removeEventListener(type, handle);
    };
  }, [checker]);
  return dragging;
}

export function SourceInput({ checker, field, lang }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const dragging = useFileDrop(checker);
  const text = checker.text.value;
  const apk = checker.apk.value;
  const openPicked = (): void => {
    const file = picker.current?.files?.[0];
    if (!picker.current || !file) return;
    checker.open([file]);
    // So that picking the same file again, once edited, is a change.
    picker.current.value = '';
  };
  // The reader may have pasted or picked before the script arrived.
  useLayoutEffect(() => {
    if (field.current?.value) checker.load(field.current.value);
    openPicked();
  }, []);

  return (
    <div class="manifest-source" data-dragging={dragging || undefined}>
      <div class="manifest-bar">
        <label for="manifest-text">{strings.source[lang]}</label>
        <label class="manifest-button">
          {strings.pick[lang]}
          <input ref={picker} type="file" class="sr-only" onChange={openPicked} />
        </label>
        <button
          type="button"
          class="manifest-button"
          onClick={() => checker.load(apk ? text : text ? '' : EXAMPLE)}
        >
          {(apk || text ? strings.clear : strings.example)[lang]}
        </button>
      </div>
      {apk && (
        <p class="manifest-apk">
          <code>{apk.name}</code> <span class="manifest-quiet">{strings.readLocally[lang]}</span>
        </p>
      )}
      <textarea
        hidden={Boolean(apk)}
        id="manifest-text"
        ref={field}
        value={text}
        rows={10}
        wrap={text ? 'off' : 'soft'}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        placeholder={strings.placeholder[lang]}
        onInput={(event) => checker.type(event.currentTarget.value)}
      />
    </div>
  );
}
