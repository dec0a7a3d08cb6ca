import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { isFramed } from '../protocol.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

interface File {
  readonly type: string;
  readonly plain: Buffer;
  readonly gzipped: Buffer;
  readonly etag: string;
}

/** The built page's few files, by name. They are held in memory, so no request names a path. */
export function pageFiles(): Map<string, File> {
  const folder = dirname(createRequire(import.meta.url).resolve('#page'));
  return new Map(
    readdirSync(folder).map((name) => {
      const plain = readFileSync(join(folder, name));
      const etag = `W/"${createHash('sha256').update(plain).digest('base64url').slice(0, 16)}"`;
      return [name, { type: TYPES[extname(name)], plain, gzipped: gzipSync(plain), etag }];
    }),
  );
}

/** Discord's apps frame the page from many origins. There it takes no link, and so has none to lose. */
function policyFor({ host, protocol }: URL, isInDiscord: boolean): string {
  return [
    "default-src 'none'",
    ...['script', 'style', 'font', 'img'].map((kind) => `${kind}-src 'self'`),
    // Older Safaris do not count a page's own WebSockets as 'self'.
    `connect-src 'self' ${isInDiscord ? 'wss://*.discordsays.com' : `${protocol.replace('http', 'ws')}//${host}`}`,
    "base-uri 'none'",
    "form-action 'none'",
    ...(isInDiscord ? [] : ["frame-ancestors 'none'"]),
    "require-trusted-types-for 'script'",
  ].join('; ');
}

/** What a request asks for, whether or not a proxy has taken the address's own path off it. */
export function nameIn(requested: string | undefined, address: URL): string {
  const [path] = (requested ?? '/').split('?');
  const prefix = address.pathname.replace(/\/?$/, '/');
  return path.slice(`${path}/`.startsWith(prefix) ? prefix.length : 1);
}

export function serveFiles(address: URL, hasActivity: boolean): RequestListener {
  const files = pageFiles();
  const always = {
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
    'x-robots-tag': 'noindex',
    'cache-control': 'no-cache',
    vary: 'accept-encoding',
  };
  return ({ method, url = '/', headers }, response) => {
    response.setHeaders(new Map(Object.entries(always)));
    const [path, query = ''] = url.split(/(?=\?)/);
    const isInDiscord = hasActivity && isFramed(query);
    response.setHeader('content-security-policy', policyFor(address, isInDiscord));
    const name = nameIn(url, address);
    const file = files.get(name || 'index.html');
    if (method !== 'GET' && method !== 'HEAD') {
      response.writeHead(405, { allow: 'GET, HEAD' }).end();
    } else if (!name && !path.endsWith('/') && !isInDiscord) {
      // The page's relative addresses need the last slash. Behind Discord's proxy it has one already.
      response.writeHead(308, { location: `./${path.split('/').at(-1)}/${query}` }).end();
    } else if (!file) {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('There is no such page.');
    } else if (headers['if-none-match'] === file.etag) {
      response.writeHead(304, { etag: file.etag }).end();
    } else {
      const isGzipped = /\bgzip\b/.test(`${headers['accept-encoding']}`);
      const body = isGzipped ? file.gzipped : file.plain;
      // Every file but the page itself has a hash of its content in its name.
      if (extname(name || 'index.html') !== '.html') {
        response.setHeader('cache-control', 'public, max-age=31536000, immutable');
      }
      if (isGzipped) response.setHeader('content-encoding', 'gzip');
      response
        .writeHead(200, {
          'content-type': file.type,
          'content-length': body.length,
          etag: file.etag,
        })
        .end(body);
    }
  };
}
