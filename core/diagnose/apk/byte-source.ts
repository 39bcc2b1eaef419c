/** A file that can be read in parts, so that an APK need not fit in memory. */
export interface ByteSource {
  readonly size: number;
  /** Gives fewer bytes at the end of the file. */
  read(start: number, length: number): Promise<Uint8Array>;
}

export function blobSource(blob: Blob): ByteSource {
  return {
    size: blob.size,
    read: async (start, length) => new Uint8Array(await blob.slice(start, start + length).arrayBuffer()),
  };
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
