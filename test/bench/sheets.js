// npm run sheets [-- glows]: contact sheets of each look, for judging by eye. They go to test/output/sheets.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildLibrary, bundle, OUTPUT, ROOT, serve } from '../support/server.js';
import { browserFor } from './browser.js';

/** The function that draws each, its box, and for warps the moments in seconds. */
const SHEETS = {
  'warps-card': ['warps', 200, 125, [0, 20, 45]],
  'warps-banner': ['warps', 300, 60, [0, 30]],
  'warps-phone': ['warps', 90, 190, [0, 15, 40]],
  'glows-card': ['glows', 280, 160],
  'glows-banner': ['glows', 320, 64],
  'glows-phone': ['glows', 100, 200],
  edges: ['edges', 240, 150],
  orbs: ['orbs', 160, 160],
  borders: ['borders', 240, 160],
  halftones: ['halftones', 240, 150],
  controls: ['controls', 240, 150],
  text: ['text', 240, 110],
  heroes: ['heroes', 480, 300],
  // These four are copied to docs/, without the prefix.
  'docs-picture': ['readme', 400, 190],
  'docs-warps': ['pictures', 280, 150, 'waves marble folds'],
  'docs-glows': ['pictures', 280, 150, 'aurora rays blobs', 'edge orb border'],
  'docs-halftones': ['pictures', 210, 150, 'bayer bayerGlow dots dotsGlow'],
};

const folder = join(OUTPUT, 'sheets');
await buildLibrary();
await bundle(join(ROOT, 'test/bench/in-page/sheets.js'), join(OUTPUT, 'bench-sheets'));
mkdirSync(folder, { recursive: true });
const server = await serve({ '/bench/': join(OUTPUT, 'bench-sheets') });
await browserFor('swiftshader', server.url)({}, async (page) => {
  for (const [name, sheet] of Object.entries(SHEETS).filter(([name]) => name.match(process.argv[2]))) {
    const { note = '', ...size } = await page.evaluate(
      async ([draw, ...args]) => (await import('/bench/sheets.js'))[draw](...args),
      sheet,
    );
    await page.setViewport(size);
    await page.screenshot({ path: join(folder, `${name}.png`) });
    console.log(join(folder, `${name}.png`), note);
  }
});
server.close();
