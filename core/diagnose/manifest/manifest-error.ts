import type { Text } from '../../common/text.ts';

/** A file that cannot be read as a manifest. */
export class ManifestError extends Error {
  override name = 'ManifestError';
  readonly text: Text;
  /** 1-based, where one line is at fault. */
  readonly line: number | null;

  constructor(text: Text, line: number | null = null) {
    super(text.en);
    this.text = text;
    this.line = line;
  }
}
