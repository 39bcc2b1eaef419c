let asked = false;

/** Asks the browser not to evict what the reader has saved. Only Firefox would put that to them in a prompt. */
export function askToPersist(): void {
  if (asked || navigator.userAgent.includes('Firefox/')) return;
  asked = true;
  navigator.storage?.persist?.().catch(() => {});
}
