import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { BUILD_FILE } from '../../common/built-site.ts';
import { certificateFor } from './certificate.ts';
import { type Site, siteHandler } from './static-files.ts';

export const LOOPBACK = '127.0.0.1';

/** Why the book cannot be served, and what to do about it. */
export class ServeError extends Error {
  override name = 'ServeError';
}

export interface PhoneOptions {
  /** The address to listen on. */
  readonly host: string;
  /** Where a phone may find this computer, the likeliest first. */
  readonly addresses: readonly string[];
  readonly certificateFile: string;
}

export interface ServeOptions {
  readonly folder: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** Serve over HTTPS. Without it, only this computer is served. */
  readonly phone?: PhoneOptions;
}

export interface Serving {
  readonly url: string;
  readonly phoneUrls: readonly string[];
  readonly server: Server;
  close(): void;
}

function readSite(folder: string): Site {
  try {
    return { folder: resolve(folder), base: JSON.parse(readFileSync(join(folder, BUILD_FILE), 'utf8')).base };
  } catch {
    throw new ServeError(`There is no finished build of the book in ${folder}. Run "npm run build" first.`);
  }
}

async function serverFor(phone: PhoneOptions | undefined): Promise<Server> {
  if (!phone) return createServer();
  const pem = await certificateFor([LOOPBACK, ...phone.addresses], phone.certificateFile);
  return createSecureServer({ key: pem, cert: pem });
}

async function listen(server: Server, port: number, host: string): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'is in use by another program' : `cannot be opened (${message})`;
    throw new ServeError(`Port ${port} ${cause}. Choose another with --port, or --port 0 for any free one.`);
  }
}

export async function serveSite({ folder, port, phone }: ServeOptions): Promise<Serving> {
  const site = readSite(folder);
  const server = await serverFor(phone);
  const boundPort = await listen(server, port, phone?.host ?? LOOPBACK);
  const originOf = (address: string): string => `${phone ? 'https' : 'http'}://${address}:${boundPort}`;
  const phoneOrigins = phone?.addresses.map(originOf) ?? [];
  server.on('request', siteHandler(site, phoneOrigins[0] ?? null));
  return {
    url: originOf(LOOPBACK) + site.base,
    phoneUrls: phoneOrigins.map((origin) => origin + site.base),
    server,
    close: () => server.close().closeAllConnections(),
  };
}
