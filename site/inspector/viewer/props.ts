import type { Language } from '@core/common/text.ts';
import type { Viewer } from './viewer.ts';

export interface ViewerProps {
  readonly viewer: Viewer;
  readonly lang: Language;
}
