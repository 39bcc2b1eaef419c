/** Tells a file by its first four bytes. An archive with no files begins differently from one with some. */
export function formatOf([first, second, third, fourth]: Uint8Array): 'zip' | 'binary-xml' | 'other' {
  if (first === 0x50 && second === 0x4b && (third === 3 || third === 5) && fourth === third + 1) return 'zip';
  return first === 3 && second === 0 && third === 8 && fourth === 0 ? 'binary-xml' : 'other';
}
