import { renderUnicodeCompact } from 'uqr';
import type { Serving } from './server.ts';

const WARNING = `Browsers give motion sensors only to HTTPS pages, so this server made its own certificate.
No authority has signed it, and the browser will warn that the connection is not private.
To go on, in Chrome tap "Advanced" and then "Proceed"; in Safari tap "Show Details" and then
"visit this website". Anyone on this network can read the book while this runs.`;

const NO_NETWORK = `This computer is on no network, so a phone cannot reach it.
Join the same Wi-Fi as the phone, and start again.`;

/** The blocks are the code's light squares. Fixed colours keep it readable in a light terminal too. */
function qrCode(url: string, colour: boolean): string {
  const lines = renderUnicodeCompact(url, { border: 2 }).split('\n');
  return lines.map((line) => (colour ? `\u001b[97;40m${line}\u001b[0m` : line)).join('\n');
}

function forPhone([likeliest, ...others]: readonly string[], colour: boolean): string[] {
  if (!likeliest) return [NO_NETWORK];
  return [
    `On a phone on the same network, scan this code or open ${likeliest}`,
    qrCode(likeliest, colour),
    ...(others.length > 0 ? [`If that does not answer, try ${others.join(' or ')}`] : []),
  ];
}

/** What `relaunch serve` prints once it is listening. */
export function notice({ url, phoneUrls }: Serving, colour: boolean): string {
  const phone = url.startsWith('https:') ? [...forPhone(phoneUrls, colour), WARNING] : [];
  return [`Relaunch is at ${url}`, ...phone, 'Press Ctrl+C to stop.'].join('\n\n');
}
