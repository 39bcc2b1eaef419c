import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const SLOW_4G = { bytesPerMs: 1600 / 8, roundTripMs: 150 };
/** Connections take turns on the link in pieces of this many bytes. */
const PIECE = 4096;
/** A timer that fires this late has not cost the link any of its time. */
const SLACK_MS = 20;

/**
 * Puts slow 4G (1.6 Mbit/s shared by all connections, 150 ms a request) in front of a local server. Unlike
 * the browser's own throttle, which is set page by page, it also slows Workers and the service worker.
 */
export async function behindSlowNetwork(origin: string): Promise<{ origin: string; close(): void }> {
  const { hostname, port } = new URL(origin);
  const sockets = new Set<Socket>();
  let linkFreeAt = 0;

  async function download(from: Socket, to: Socket): Promise<void> {
    for await (const chunk of from) {
      for (let at = 0; at < chunk.length && !to.destroyed; at += PIECE) {
        const piece = chunk.subarray(at, at + PIECE);
        linkFreeAt = Math.max(linkFreeAt, performance.now() - SLACK_MS) + piece.length / SLOW_4G.bytesPerMs;
        await sleep(Math.max(0, linkFreeAt - performance.now()));
        to.write(piece);
      }
    }
  }

  const proxy = createServer({ noDelay: true }, (browser) => {
    const server = connect(Number(port), hostname);
    const hangUp = (): void => {
      sockets.delete(browser.destroy());
      server.destroy();
    };
    sockets.add(browser);
    browser.on('data', (request) => setTimeout(() => server.write(request), SLOW_4G.roundTripMs));
    browser.on('error', hangUp).on('close', hangUp);
    download(server, browser).then(() => browser.end(), hangUp);
  });
  await once(proxy.listen(0, hostname), 'listening');
  return {
    origin: `http://${hostname}:${(proxy.address() as AddressInfo).port}`,
    close(): void {
      proxy.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
