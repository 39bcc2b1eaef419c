import { readFile } from 'node:fs/promises';
import { type IncomingMessage, type RequestListener, type ServerResponse, STATUS_CODES } from 'node:http';
import { join, relative, sep } from 'node:path';
import compression from 'compression';
import serveStatic from 'serve-static';
import { type BuildInfo, isImmutable, notFoundPage } from '../../common/built-site.ts';

export interface Site extends BuildInfo {
  readonly folder: string;
}

type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

function reply(response: ServerResponse, status: number, type: string, body: string): void {
  response.statusCode = status;
  response.setHeader('Content-Type', `${type}; charset=utf-8`);
  response.setHeader('Cache-Control', 'no-store');
  response.end(body);
}

function replyWithStatus(response: ServerResponse, status: number): void {
  if (response.headersSent) {
    response.destroy();
    return;
  }
  response.removeHeader('Content-Length');
  reply(response, status, 'text/plain', STATUS_CODES[status] ?? '');
}

function replyNotFound(response: ServerResponse, site: Site, path: string): void {
  readFile(join(site.folder, notFoundPage(path)), 'utf8').then(
    (page) => reply(response, 404, 'text/html', page),
    () => replyWithStatus(response, 404),
  );
}

function filesOf(site: Site): Middleware {
  const files = serveStatic(site.folder, {
    dotfiles: 'ignore',
    setHeaders(response: ServerResponse, file: string): void {
      const forever = isImmutable(relative(site.folder, file).replaceAll(sep, '/'));
      response.setHeader('Cache-Control', forever ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });
  return (request, response, next) => {
    files(request, response, (error) => (error ? replyWithStatus(response, error.status) : next()));
  };
}

/** Answers with the built site and nothing else. `phone.json` tells a page where a phone can reach it. */
export function siteHandler(site: Site, phoneOrigin: string | null): RequestListener {
  const compress = compression() as Middleware;
  const files = filesOf(site);

  function route(request: IncomingMessage, response: ServerResponse): void {
    const url = request.url ?? '/';
    const path = url.slice(site.base.length);
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.setHeader('Allow', 'GET, HEAD');
      replyWithStatus(response, 405);
    } else if (!url.startsWith(site.base)) {
      if (url === '/' || `${url}/` === site.base) response.writeHead(302, { Location: site.base }).end();
      else replyNotFound(response, site, '');
    } else if (path.split('?')[0] === 'phone.json') {
      reply(response, 200, 'application/json', JSON.stringify({ origin: phoneOrigin }));
    } else {
      // serve-static looks files up by `url`, and redirects by `originalUrl`.
      Object.assign(request, { originalUrl: url, url: `/${path}` });
      files(request, response, () => replyNotFound(response, site, path));
    }
  }

  return (request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    compress(request, response, () => route(request, response));
  };
}
