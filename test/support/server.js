import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const OUTPUT = join(ROOT, 'test/output');

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
/**
 * Nearly every test loads these, and a browser keeps the compiled code only of what it may cache.
 */
const CACHED = /^\/in-page\/|\/demo\/assets\//;
/** WebKit's cache overlooks `vary`, so there it would hide a download that a test has broken. */
const mayCache = (pathname, { 'user-agent': agent }) =>
  CACHED.test(pathname) && (/Chrome|Firefox/.test(agent) || !/alone|on-demand/.test(pathname));
const BLANK =
  '<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="/favicon.ico"><body></body></html>';

/** Builds the package into dist/, without its types. */
export async function buildLibrary() {
  for (const mode of ['production', 'script']) {
    await build({ root: ROOT, mode, logLevel: 'error', build: { emptyOutDir: false } });
  }
}

/** Bundles browser scripts as an app would. They import the built package by its name. */
export function bundle(input, outDir, mode = 'production', plugins = []) {
  return build({
    configFile: false,
    plugins,
    root: ROOT,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    oxc: { jsx: { development: false } },
    build: {
      outDir,
      minify: false,
      lib: { entry: input, formats: ['es'] },
      rolldownOptions: { output: { entryFileNames: '[name].js' } },
    },
  });
}

/** Serves folders by URL prefix on loopback. `/` is a blank page, and `?csp=` sets that header. The cookie `offline` breaks the files whose names it matches. */
export function serve(folders) {
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    if (searchParams.has('csp')) response.setHeader('content-security-policy', searchParams.get('csp'));
    // Isolation gives performance.now() its finest steps.
    if (searchParams.has('isolated')) {
      response.setHeader('cross-origin-opener-policy', 'same-origin');
      response.setHeader('cross-origin-embedder-policy', 'require-corp');
    }
    const file = Object.entries(folders)
      .filter(([prefix]) => pathname.startsWith(prefix))
      .map(([prefix, folder]) =>
        join(folder, pathname.slice(prefix.length), pathname.endsWith('/') ? 'index.html' : ''),
      )
      .find((path) => existsSync(path) && statSync(path).isFile());
    const [, offline] = /offline=([^;]+)/.exec(request.headers.cookie ?? '') ?? [];
    if (offline && pathname.match(offline)) response.writeHead(503).end();
    else if (file)
      response
        .writeHead(200, {
          'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
          ...(mayCache(pathname, request.headers) && { 'cache-control': 'max-age=3600', vary: 'cookie' }),
        })
        .end(readFileSync(file));
    else if (pathname === '/') response.writeHead(200, { 'content-type': 'text/html' }).end(BLANK);
    else response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
  });
  return listen(server);
}

/** On a free port of loopback. */
export async function listen(server) {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
