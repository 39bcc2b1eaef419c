import type { Language } from '@core/text.ts';
import type { Viewer } from './viewer.ts';

export interface ViewerProps {
  readonly viewer: Viewer;
  readonly lang: Language;
}
