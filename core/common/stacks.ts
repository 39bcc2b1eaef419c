const scriptNames = new Map<string, string>();

/** For an engine that shows a script's address in stacks, and cannot be told another name for it. */
export function nameScript(address: string, name: string): void {
  scriptNames.set(address, name);
}

/** An error's stack, with each script under its name. */
export function stackOf(error: Error): string {
  const stack = String(error.stack ?? '');
  return stack.replace(/(?<=@)blob:\S+(?=:\d+:\d+$)/gm, (address) => scriptNames.get(address) ?? address);
}
