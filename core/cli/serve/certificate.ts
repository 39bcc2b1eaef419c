import { X509Certificate } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { homedir, type NetworkInterfaceInfo } from 'node:os';
import { dirname, join } from 'node:path';
import { createSecureContext } from 'node:tls';

const DAY = 24 * 60 * 60 * 1000;

/** Containers, virtual machines and tunnels, which a phone on the same Wi-Fi seldom reaches. */
const VIRTUAL = /^(docker|br-|bridge|veth|virbr|vmnet|vmware|vbox|virtualbox|utun|tun|tap|wg|tailscale|zt)/i;

/** This computer's IPv4 addresses, the likeliest to be reached by a phone first. */
export function networkAddresses(interfaces: NodeJS.Dict<NetworkInterfaceInfo[]>): string[] {
  const names = Object.keys(interfaces).sort((a, b) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)));
  return names
    .flatMap((name) => interfaces[name] ?? [])
    .filter(
      ({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'),
    )
    .map(({ address }) => address);
}

export function certificateFile(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'relaunch', 'certificate.pem');
}

async function readUsable(file: string, addresses: readonly string[]): Promise<string | null> {
  try {
    const pem = await readFile(file, 'utf8');
    createSecureContext({ key: pem, cert: pem });
    const certificate = new X509Certificate(pem);
    const lasts = Date.parse(certificate.validTo) > Date.now() + DAY;
    return lasts && addresses.every((address) => certificate.checkIP(address)) ? pem : null;
  } catch {
    return null;
  }
}

async function create(addresses: readonly string[]): Promise<string> {
  const { generate } = await import('selfsigned');
  const ips = addresses.map((ip) => ({ type: 7 as const, ip }));
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'Relaunch' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    // A phone's clock may be behind.
    notBeforeDate: new Date(Date.now() - DAY),
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'keyUsage', digitalSignature: true },
      { name: 'extKeyUsage', serverAuth: true },
      { name: 'subjectAltName', altNames: [{ type: 2, value: 'localhost' }, ...ips] },
    ],
  });
  return `${key}\n${cert}`;
}

/** A key and certificate in one PEM text. It is kept in `file`, so that a phone's warning need not return. */
export async function certificateFor(addresses: readonly string[], file: string): Promise<string> {
  const kept = await readUsable(file, addresses);
  if (kept) return kept;
  const pem = await create(addresses);
  try {
    await mkdir(dirname(file), { recursive: true, mode: 0o700 });
    await writeFile(file, pem, { mode: 0o600 });
  } catch {
    // With nowhere to keep it, it serves for this run.
  }
  return pem;
}
