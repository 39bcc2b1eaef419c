import { useEffect, useState } from 'preact/hooks';

let issued = 0;

/** An id that is unique on the page. Cells are rendered apart on the server, so it exists only once mounted. */
export function usePageId(): string | undefined {
  const [id, setId] = useState<string>();
  useEffect(() => setId(`panel-${++issued}`), []);
  return id;
}

/** Calls `load` once it is `wanted`. The result is `null` until then, and `'failed'` without a network. */
export function useLoaded<T>(load: () => Promise<T>, wanted: boolean, ready: T | null): T | null | 'failed' {
  const [loaded, setLoaded] = useState<T | null | 'failed'>(null);
  useEffect(() => {
    if (wanted && !ready) load().then(setLoaded, () => setLoaded('failed'));
  }, [wanted]);
  return ready ?? loaded;
}
