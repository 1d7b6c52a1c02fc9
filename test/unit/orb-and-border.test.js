import { describe, expect, it } from 'vitest';
import { renderPixels } from 'evenlight';
import { largestGap, pixelAt } from '../support/pixels.js';

const paint = (width, height, options) =>
  renderPixels('linear-gradient(gold)', { flow: 0.5, width, height, dither: false, ...options });
const alphas = ({ data }) => data.filter((_, index) => index % 4 === 3);
const alphaAt = (picture, x, y) => pixelAt(picture, x, y)[3];
const sidesOf = (picture) =>
  [...alphas(picture)].filter(
    (_, at) =>
      [0, picture.width - 1].includes(at % picture.width) ||
      [0, picture.height - 1].includes(Math.floor(at / picture.width)),
  );

describe('an orb', () => {
  const orb = (options, side = 64) => paint(side, side, { glow: 'orb', ...options });
  const areaOf = (picture) => alphas(picture).filter((alpha) => alpha > 25).length / picture.width ** 2;

  it('is in full view at 0, and swells', () => {
    const [calm, loud] = [0, 1].map((glowAmount) => areaOf(orb({ glowAmount })));
    expect(calm).toBeGreaterThan(0.27);
    expect(loud).toBeGreaterThan(1.3 * calm);
    expect(largestGap(alphas(orb({ glowAmount: 0 })), alphas(orb({ glowAmount: 0, time: 1 })))).toBeGreaterThan(30);
  });

  it.each([32, 100])('never touches the edge of a box of %d', (side) => {
    for (let seed = 0; seed < 20; seed++)
      expect(Math.max(...sidesOf(orb({ glowAmount: 1, seed, time: seed }, side)))).toBe(0);
  });

  it('never jumps with its level, and closes a loop', () => {
    for (const glowAmount of [0, 0.3, 0.999])
      expect(largestGap(alphas(orb({ glowAmount })), alphas(orb({ glowAmount: glowAmount + 0.0005 })))).toBeLessThan(4);
    expect(alphas(orb({ loop: 5, time: 6 }))).toEqual(alphas(orb({ loop: 5, time: 1 })));
  });
});

describe('a border', () => {
  const border = (options) => paint(160, 100, { glow: 'border', ...options });

  it.each([0.1, 0.5, 1])('at %d is never dimmer than a third of its brightest', (glowAmount) => {
    const line = [0, 1, 2].flatMap((time) => sidesOf(border({ glowAmount, time })));
    expect(Math.min(...line)).toBeGreaterThanOrEqual(Math.max(...line) / 3);
    expect(Math.min(...line)).toBeLessThan(0.8 * Math.max(...line));
  });

  it('is off at 0, and even at a scale of 3', () => {
    expect(Math.max(...alphas(border({ glowAmount: 0 })))).toBe(0);
    expect(new Set(sidesOf(border({ glowScale: 3 }))).size).toBe(1);
  });

  it('is a line of its width inside the inset, with a bloom on both sides that has gone by the edge', () => {
    const picture = border({ glowWidth: 4, glowInset: 16, glowScale: 3, glowAmount: 1 });
    const column = Array.from({ length: 30 }, (_, y) => alphaAt(picture, 80, y));
    expect(column.flatMap((alpha, y) => (alpha === 255 ? y : []))).toEqual([16, 17, 18, 19]);
    expect(Math.min(column[13], column[22])).toBeGreaterThan(40);
    expect(Math.max(...sidesOf(picture))).toBe(0);
  });

  it('has corners that are concentric with those of the box', () => {
    const picture = border({ glowRadius: 40, glowInset: 10, glowWidth: 4, glowScale: 3, glowAmount: 1 });
    const at = Math.floor(40 - 28 * Math.SQRT1_2);
    expect([alphaAt(picture, at, at), alphaAt(picture, 11, 11) < 60]).toEqual([255, true]);
  });
});
