import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { renderPixels } from '../../src/index.ts';
import { screenshot, useBrowser } from '../support/page.js';
import { largestGap } from '../support/pixels.js';
import { runSnippet } from '../support/snippets.js';

const open = useBrowser();
const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
const examples = [...readme.matchAll(/```(js|jsx|html)\n([^]*?)```/g)].map(([, language, code]) => [language, code]);

it('has an example for each entry point', () => {
  expect(examples.map(([language]) => language)).toEqual(['js', 'html', 'jsx']);
});

it.each(examples)('the %s example shows its gradient', async (language, code) => {
  const page = await runSnippet(open, language, code);
  const [gradient] = /\w+-gradient\([^)]*\)/.exec(code);
  const shown = await screenshot(page);
  const start = renderPixels(gradient, { width: 320, height: 200 });
  if (!code.includes('.set(')) return expect(largestGap(shown.data, start.data)).toBeLessThanOrEqual(1);
  // It is on its way to a mesh: no longer the start, and nowhere blank.
  expect(largestGap(shown.data, start.data)).toBeGreaterThan(10);
  expect(
    shown.data.some(
      (_, index) => index % 4 === 0 && shown.data.subarray(index, index + 3).every((level) => level === 255),
    ),
  ).toBe(false);
});
