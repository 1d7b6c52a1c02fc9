// What people paste gives the pixels of its clean twin, or a message that says what it is.
import { Evenlight } from 'evenlight/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { parseGradient, renderPixels } from 'evenlight';
import { PASTES, REFUSALS } from '../fixtures/pastes.js';
import { faultOf } from '../support/errors.js';

const paint = (gradient) => renderPixels(gradient, { width: 24, height: 16 }).data;

it.each(PASTES)('%j is painted as %j', (pasted, clean) => expect(paint(pasted)).toEqual(paint(clean)));

it.each(REFUSALS)('%j is refused with %s', (pasted, cause) =>
  expect(faultOf(() => paint(pasted)).message).toMatch(cause),
);

it.each(['%s', 'background: %s;'])('a server leaves a var() with a fallback to the browser: %s', (form) => {
  const value = 'var(--Brand, linear-gradient(red, blue))';
  expect(renderToString(createElement(Evenlight, { gradient: form.replace('%s', value) }))).toContain(value);
});

it.each([
  { hero: { $type: 'gradient', $value: 'linear-gradient(90deg, red, blue)' } },
  { hero: { $value: 'linear-gradient(90deg, red, blue)' } },
  {
    brand: { $type: 'color', $value: 'red' },
    hero: { $type: 'color', $value: 'linear-gradient(90deg, {brand}, blue)' },
  },
])('reads a design token whose value is CSS: %j', (file) => {
  const pixelsOf = (gradient) => renderPixels(gradient, { width: 4, height: 1 }).data;
  for (const gradient of [file, JSON.stringify(file), parseGradient(JSON.stringify(file))])
    expect(pixelsOf(gradient)).toEqual(pixelsOf('linear-gradient(90deg, red, blue)'));
});
