import type { Language } from '@core/common/text.ts';
import type { ComponentChildren } from 'preact';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { strings } from '../strings.ts';

interface Props {
  readonly lang: Language;
  /** Drawing is tried again when this changes. */
  readonly data: unknown;
  readonly children: ComponentChildren;
}

/** Reader code can put anything in a trace. What cannot be drawn spoils one view, not the page. */
export function ErrorBoundary({ lang, data, children }: Props): ComponentChildren {
  const [error, retry] = useErrorBoundary();
  useEffect(() => {
    if (error) retry();
  }, [data]);
  return error ? <p class="panel-empty">{strings.undrawable[lang]}</p> : children;
}
