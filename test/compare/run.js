// npm run compare -- <file>
import { resolve } from 'node:path';
import { launch } from '../support/browser.js';
import { buildLibrary } from '../support/server.js';
import { compareWithBrowser } from './agreement.js';
import { readValues } from './values.js';

let values;
try {
  if (!process.argv[2]) throw new Error('Usage: npm run compare -- <file with one CSS gradient a line>');
  values = readValues(resolve(process.env.INIT_CWD ?? '.', process.argv[2]));
} catch (error) {
  console.error(error.message);
  process.exit(2);
}

await buildLibrary();
const { renderPixels } = await import('evenlight');
const browser = await launch();
try {
  const results = await compareWithBrowser(await browser.newPage(), renderPixels, values);
  const count = (verdict) => results.filter((result) => result.verdict === verdict).length;
  for (const { css, verdict, detail } of results) {
    if (verdict !== 'agrees' && verdict !== 'needs-element')
      console.log(`${verdict} (${detail}): ${css.replace(/\s+/g, ' ')}`);
  }
  const compared = count('agrees') + count('differs') + count('refused');
  const share = compared ? ` (${((100 * count('agrees')) / compared).toFixed(1)}%)` : '';
  console.log(`${count('agrees')} of ${compared} agree with ${await browser.version()}${share}.`);
  console.log(
    `Left out: ${count('invalid')} that the browser rejects, ${count('needs-element')} that need an element.`,
  );
  if (!compared) process.exitCode = 1;
} finally {
  await browser.close();
}
