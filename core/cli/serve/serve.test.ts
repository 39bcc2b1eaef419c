import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import * as http from 'node:http';
import * as https from 'node:https';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { certificateFor, networkAddresses } from './certificate.ts';
import { notice } from './notice.ts';
import { serve } from './serve.ts';
import { LOOPBACK, serveSite } from './server.ts';

const SCRIPT = 'console.log(1);\n'.repeat(500);

function project(base = '/') {
  const root = mkdtempSync(join(tmpdir(), 'relaunch-serve-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = {
    'package.json': 'not part of the site',
    'dist/.hidden': 'not part of the site',
    'dist/build.json': JSON.stringify({ base }),
    'dist/index.html': 'landing',
    'dist/clinic/index.html': 'clinic',
    'dist/404.html': 'missing',
    'dist/zh-cn/404/index.html': '不存在',
    'dist/_astro/a.1234.js': SCRIPT,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return { folder: join(root, 'dist'), certificateFile: join(root, 'cache/certificate.pem') };
}

async function start(options) {
  const serving = await serveSite({ port: 0, ...options });
  onTestFinished(serving.close);
  // Unlike fetch, this sends the path exactly as written and leaves the body encoded.
  const get = async (path, more = {}) => {
    const { request } = options.phone ? https : http;
    const response = await new Promise((resolve, reject) => {
      request(serving.url, { path, ...more }, resolve)
        .on('error', reject)
        .end();
    });
    const bytes = await buffer(response);
    return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
  };
  return { ...serving, get };
}

describe('serving the book', () => {
  test('listens on loopback, and tells pages that no phone can reach it', async () => {
    const { server, get } = await start(project());
    expect(server.address().address).toBe(LOOPBACK);
    expect((await get('/clinic/')).text).toBe('clinic');
    expect((await get('/phone.json')).text).toBe('{"origin":null}');
  });

  test('compresses as the browser asks', async () => {
    const { get } = await start(project());
    for (const [encoding, expand] of Object.entries({ gzip: gunzipSync, br: brotliDecompressSync })) {
      const { bytes, headers } = await get('/_astro/a.1234.js', { headers: { 'accept-encoding': encoding } });
      expect(expand(bytes).toString()).toBe(SCRIPT);
      expect(headers.vary).toBe('Accept-Encoding');
    }
  });

  test('lets hashed files be kept for ever, and has pages checked each time', async () => {
    const { get } = await start(project());
    expect((await get('/_astro/a.1234.js')).headers['cache-control']).toContain('immutable');
    expect((await get('/_astro/gone.js')).headers['cache-control']).toBe('no-store');
    const { headers } = await get('/clinic/');
    expect(headers['cache-control']).toBe('no-cache');
    expect((await get('/clinic/', { headers: { 'if-none-match': headers.etag } })).status).toBe(304);
  });

  test('answers a missing page in its language', async () => {
    const { get } = await start(project());
    expect(await get('/nothing/')).toMatchObject({ status: 404, text: 'missing' });
    expect(await get('/zh-cn/nothing/')).toMatchObject({ status: 404, text: '不存在' });
  });

  test('serves nothing but the built site, and outlives a malformed request', async () => {
    const { get } = await start(project());
    for (const path of ['/../package.json', '/%2e%2e/package.json', '/.hidden', '/_astro/', '/%', '/%00']) {
      expect(await get(path), path).toMatchObject({ status: 404, text: 'missing' });
    }
    expect((await get('/', { method: 'POST' })).status).toBe(405);
    expect((await get('/', { headers: { range: 'bytes=900-' } })).status).toBe(416);
    expect((await get('/')).text).toBe('landing');
  });

  test('serves a build under the base it was made for, adding the slash that relative links need', async () => {
    const { url, get } = await start(project('/book/'));
    expect(url).toMatch(/\/book\/$/);
    expect((await get('/')).headers.location).toBe('/book/');
    expect((await get('/book/clinic?a=1')).headers.location).toBe('/book/clinic/?a=1');
    expect((await get('/book/clinic/')).text).toBe('clinic');
    expect((await get('/clinic/')).status).toBe(404);
  });

  test('says what to do about a busy port, a missing build and a wrong flag', async () => {
    const { folder } = project();
    const { port } = (await start({ folder })).server.address();
    await expect(serveSite({ folder, port })).rejects.toThrow(/is in use.*--port/);
    await expect(serveSite({ folder: dirname(folder), port: 0 })).rejects.toThrow('npm run build');
    await expect(serve(['--port', '70000'])).rejects.toThrow('--port needs a whole number');
  });
});

describe('serving a phone', () => {
  const addresses = ['192.0.2.7', '192.0.2.8'];

  test('uses HTTPS with a valid certificate, and gives the address to the terminal and the page', async () => {
    const { folder, certificateFile } = project();
    const serving = await start({ folder, phone: { host: LOOPBACK, addresses, certificateFile } });
    const origin = `https://192.0.2.7:${serving.server.address().port}`;
    const { text } = await serving.get('/phone.json', { ca: readFileSync(certificateFile) });
    expect(JSON.parse(text)).toEqual({ origin });
    for (const part of [`${origin}/`, '192.0.2.8', '█', 'not private']) {
      expect(notice(serving, false)).toContain(part);
    }
    expect(notice({ ...serving, phoneUrls: [] }, false)).toContain('on no network');
  });

  test('keeps its certificate, privately, until the address changes or the file is damaged', async () => {
    const { certificateFile } = project();
    const first = await certificateFor(addresses, certificateFile);
    if (process.platform !== 'win32') expect(statSync(certificateFile).mode & 0o077).toBe(0);
    expect(await certificateFor(addresses, certificateFile)).toBe(first);
    expect(await certificateFor(['192.0.2.9'], certificateFile)).not.toBe(first);
    writeFileSync(certificateFile, 'damaged');
    expect(await certificateFor(addresses, certificateFile)).toContain('BEGIN CERTIFICATE');
  });

  test('offers the Wi-Fi address before a container bridge, and never a useless one', () => {
    const v4 = (address, internal = false) => ({ family: 'IPv4', address, internal });
    const found = networkAddresses({
      lo: [v4(LOOPBACK, true)],
      docker0: [v4('172.17.0.1')],
      eth0: [v4('169.254.3.4')],
      wlan0: [{ family: 'IPv6', address: 'fe80::1', internal: false }, v4('192.168.1.5')],
    });
    expect(found).toEqual(['192.168.1.5', '172.17.0.1']);
  });
});
