export type MorePanels = typeof import('./more-panels.ts');

let loaded: MorePanels | null = null;

/** Fetches every panel but Callbacks. Await it before a first render that must already show one of them. */
export async function loadPanels(): Promise<MorePanels> {
  loaded ??= await import('./more-panels.ts');
  return loaded;
}

export function loadedPanels(): MorePanels | null {
  return loaded;
}
