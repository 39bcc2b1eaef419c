import type { Browser, CDPSession } from '@playwright/test';

/** Sends one DevTools command to a target that Playwright has no session for, such as a Worker. */
function ask(cdp: CDPSession, sessionId: string, method: string): Promise<{ usedSize: number }> {
  return new Promise((resolve, reject) => {
    const onMessage = ({ message }: { message: string }): void => {
      const { id, result, error } = JSON.parse(message);
      // A target also sends notices, which have no id.
      if (id === undefined) return;
      cdp.off('Target.receivedMessageFromTarget', onMessage);
      if (error) reject(new Error(`${method}: ${error.message}`));
      else resolve(result);
    };
    cdp.on('Target.receivedMessageFromTarget', onMessage);
    cdp
      .send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) })
      .catch(reject);
  });
}

/** Megabytes of JavaScript heap that survive a collection, summed over every page or every Worker. */
export async function liveHeap(browser: Browser, type: 'page' | 'worker'): Promise<number> {
  const cdp = await browser.newBrowserCDPSession();
  const { targetInfos } = await cdp.send('Target.getTargets');
  let bytes = 0;
  for (const { targetId } of targetInfos.filter((target) => target.type === type)) {
    const { sessionId } = await cdp.send('Target.attachToTarget', { targetId, flatten: false });
    await ask(cdp, sessionId, 'HeapProfiler.collectGarbage');
    bytes += (await ask(cdp, sessionId, 'Runtime.getHeapUsage')).usedSize;
  }
  await cdp.detach();
  return Math.round(bytes / 1e4) / 100;
}
