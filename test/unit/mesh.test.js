import { expect, it } from 'vitest';
import { renderPixels, toStyle } from 'evenlight';
import { hashText } from '../../dist/maths/random.js';
import { faultOf } from '../support/errors.js';
import { flatten, largestGap, pixelAt } from '../support/pixels.js';

const points = ['#ff5e3a', '#ffd166', '#06d6a0', '#3a47d5'];
const paint = (fields, time = 0, side = 32) =>
  renderPixels({ type: 'mesh', points, ...fields }, { width: side, height: side, time, dither: false });
const meanGap = ({ data }, other) =>
  data.reduce((sum, value, index) => sum + Math.abs(value - other.data[index]), 0) / data.length;

it('hashes a text seed with 32-bit FNV-1a', () => {
  expect(['', 'a', 'foobar'].map(hashText)).toEqual([0x811c9dc5, 0xe40c292c, 0xbf9cf968]);
  expect(paint({ seed: 'foobar' })).toEqual(paint({ seed: 0xbf9cf968 }));
  expect(meanGap(paint({ seed: 'ab' }), paint({ seed: 'ba' }))).toBeGreaterThan(10);
});

it('is still without flow', () => {
  expect(paint({}, 100)).toEqual(paint({ flow: 1 }, 0));
});

it('shows each placed colour at its place, whatever the seed', () => {
  const placed = [
    [0.15, 0.15, 'red'],
    [0.85, 0.15, 'lime'],
    [0.5, 0.85, 'blue'],
  ].map(([x, y, color]) => ({ x, y, color }));
  for (let seed = 0; seed < 20; seed++) {
    const picture = paint({ points: placed, seed }, 0, 50);
    placed.forEach(({ x, y }, channel) =>
      expect(pixelAt(picture, Math.floor(x * 50), Math.floor(y * 50))[channel]).toBeGreaterThan(225),
    );
  }
});

it('has no dark middle, and keeps its colour as it fades', () => {
  const { data } = paint({ points: ['red', 'lime'] });
  for (let index = 0; index < data.length; index += 4)
    expect(Math.max(data[index], data[index + 1])).toBeGreaterThanOrEqual(187);
  const faded = paint({ points: ['white', 'transparent'] }).data;
  expect(faded.every((value, index) => index % 4 === 3 || value === 255 || !faded[index | 3])).toBe(true);
});

it('moves as smoothly at 30 days as at the start', () => {
  const stepsFrom = (start) => {
    const frames = Array.from({ length: 30 }, (_, frame) => paint({ flow: 1 }, start + frame / 60));
    return frames
      .slice(1)
      .map((frame, index) => [meanGap(frame, frames[index]), largestGap(frame.data, frames[index].data)]);
  };
  for (const steps of [stepsFrom(0), stepsFrom(30 * 86400)]) {
    const means = steps.map(([mean]) => mean);
    expect(Math.min(...means)).toBeGreaterThan(0.6 * Math.max(...means));
    expect(Math.max(...steps.map(([, largest]) => largest))).toBeLessThanOrEqual(6);
  }
});

it('does not come back to its first picture in an hour', () => {
  const first = paint({ flow: 1 }, 0, 8);
  for (let time = 5; time < 3600; time++) expect(meanGap(paint({ flow: 1 }, time, 8), first)).toBeGreaterThan(3);
});

it('with no swirl leaves a straight border between two points straight', () => {
  const points = [
    { color: 'red', x: 0.25, y: 0.5 },
    { color: 'blue', x: 0.75, y: 0.5 },
  ];
  const gapOf = (swirl) => {
    const { data } = renderPixels({ type: 'mesh', points, swirl }, { width: 21, height: 20, dither: false });
    const middles = Array.from({ length: 20 }, (_, y) => data[4 * (21 * y + 10)]);
    return Math.max(...middles) - Math.min(...middles);
  };
  expect(gapOf(0)).toBeLessThanOrEqual(1);
  expect(gapOf(undefined)).toBeGreaterThan(50);
  expect(gapOf(undefined)).toBe(gapOf(1));
});

it('has a colour underneath, which a glow leaves alone', () => {
  const lit = { type: 'mesh', points: ['red', 'gold', 'teal'], glow: 'blobs' };
  const size = { width: 24, height: 15, dither: false };
  const over = flatten(renderPixels(lit, size), [16, 32, 48]);
  expect(largestGap(renderPixels({ ...lit, color: '#102030' }, size).data, over.data)).toBeLessThanOrEqual(1);
  expect(toStyle({ ...lit, color: '#102030' }).backgroundImage).toMatch(/linear-gradient\(180deg, #102030[^()]+\)$/);
});

it.each([{ swirl: 2 }, { color: 'bleu' }])('refuses %j', (fields) => {
  const { message } = faultOf(() => renderPixels({ type: 'mesh', points: [0, 1], ...fields }, { width: 1, height: 1 }));
  expect(message).toContain(`gradient.${Object.keys(fields)}`);
});
