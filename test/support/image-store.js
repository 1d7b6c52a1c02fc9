// An object store on loopback. It allows caching, and sends CORS headers only when asked, with no Vary.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { listen, ROOT } from './server.js';

const COVER = readFileSync(join(ROOT, 'test/fixtures/images/palette.png'));
const MEGABYTE = Buffer.alloc(1_000_000);

/** `/declared` says that it is too long and sends next to nothing. `/endless` says nothing, and never ends. */
export function serveImageStore() {
  const server = createServer((request, response) => {
    response.setHeader('content-type', 'image/png');
    if (request.headers.origin) response.setHeader('access-control-allow-origin', '*');
    const pour = () => response.write(MEGABYTE, (error) => error || pour());
    if (request.url === '/declared') response.writeHead(200, { 'content-length': 2e8 }).write(MEGABYTE);
    else if (request.url === '/endless') pour();
    else response.writeHead(200, { 'cache-control': 'max-age=3600' }).end(COVER);
  });
  return listen(server);
}
