/**
 * Copies text that may still be in the making, and says whether it could. Call it straight from a tap:
 * WebKit refuses once anything has been awaited. An insecure page has no clipboard, and any page may be refused.
 */
export async function copyText(text: Promise<string>): Promise<boolean> {
  try {
    if (typeof ClipboardItem === 'undefined') await navigator.clipboard.writeText(await text);
    else {
      const blob = text.then((content) => new Blob([content], { type: 'text/plain' }));
      await Promise.all([blob, navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })])]);
    }
    return true;
  } catch {
    return false;
  }
}
