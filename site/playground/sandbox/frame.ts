import type { Library } from '../../../core/trace/events.ts';
import { fetchScript } from './scripts.ts';

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/**
 * The frame only starts and stops Workers. They inherit its opaque origin, which has no storage,
 * and its policy, which allows no network.
 */
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
let url;
onmessage = ({ source, data, ports: [port, leash] }) => {
  if (source !== parent) return;
  if (data) return void (url = URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
  const worker = new Worker(url);
  worker.postMessage(null, [port]);
  leash.onmessage = () => worker.terminate();
};
</script>`;

/** The page's end of one Worker. */
export interface Line {
  readonly port: MessagePort;
  fetchLibrary(name: Library): Promise<string>;
  terminate(): void;
}

let opening: Promise<Window> | null = null;

/** Starts a Worker that holds the simulator. All of a page's Workers share one hidden frame. */
export async function startWorker(): Promise<Line> {
  opening ??= openFrame();
  const frame = await opening.catch((error: unknown) => {
    opening = null;
    throw error;
  });
  const line = new MessageChannel();
  const leash = new MessageChannel();
  frame.postMessage(null, '*', [line.port2, leash.port2]);
  return {
    port: line.port1,
    fetchLibrary: fetchScript,
    terminate(): void {
      leash.port1.postMessage(null);
      leash.port1.close();
      line.port1.close();
    },
  };
}

async function openFrame(): Promise<Window> {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, srcdoc: FRAME });
  frame.setAttribute('sandbox', 'allow-scripts');
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
  document.body.append(frame);
  try {
    const [source] = await Promise.all([fetchScript('worker'), loaded]);
    const target = frame.contentWindow as Window;
    target.postMessage(source, '*');
    return target;
  } catch (error) {
    frame.remove();
    throw error;
  }
}
