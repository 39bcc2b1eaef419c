import type { Library } from '@core/trace/events.ts';
import type { JSX } from 'preact';
import { entry } from '../viewer/untrusted.ts';

const NAMES: Readonly<Record<Library, string>> = { androidx: 'AndroidX', compose: 'Compose' };

export function libraryName(library: unknown): string | undefined {
  return typeof library === 'string' ? entry(NAMES, library) : undefined;
}

/** Marks a step as a library's. The platform's steps have no mark. */
export function LibraryTag({ library }: { library: Library | undefined }): JSX.Element | null {
  const name = libraryName(library);
  return name ? <span class="library-tag">{name}</span> : null;
}
