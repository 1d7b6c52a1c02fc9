import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { control, INITIAL_STATE } from '../../src/page/schedule/controller.ts';
import { between } from '../support/arbitraries.js';
import { simulate, summarise } from '../support/simulation.js';

const CARD = { pixels: 480 * 270, leastPixels: 128 * 128, isSharp: true };
const SHARP = { pixels: 2880 * 1800, leastPixels: (2880 * 1800) / 32, isSharp: true };
const SMOOTH = { pixels: 1440 * 900, leastPixels: (1440 * 900) / 32, isSharp: false };

const rate = fc.oneof(fc.constantFrom(24, 30, 50, 60, 75, 90, 120, 144, 240), between(24, 240));
const load = fc.oneof(fc.constant(0), between(0, 40));
const holds = (arbitraries, check) => fc.assert(fc.property(fc.record(arbitraries), check), { numRuns: 60 });

it('is a pure function', () => {
  const state = Object.freeze({ ...INITIAL_STATE, intervals: Object.freeze([17]), costs: Object.freeze([1]) });
  const observation = { interval: 17, cost: 1, demand: SHARP };
  expect(control(state, observation)).toEqual(control(state, observation));
});

describe('a cheap gradient', () => {
  const cheap = { drawCost: between(0, 1), copyCost: between(0, 0.1), leastDelay: fc.constantFrom(1, 4, 30) };

  it('stays sharp and moving at any rate of the screen, and under any load of the page', () =>
    holds({ ...cheap, rate, load, demand: fc.constantFrom(CARD, SHARP, SMOOTH) }, ({ demand, ...device }) => {
      const frames = simulate(14, demand, () => device);
      const { poorTime, rate, pageRate, scale } = summarise(frames, 2);
      expect(scale).toBe(1);
      expect(poorTime).toBeLessThan(1);
      expect(rate).toBeGreaterThan(0.45 * Math.min(pageRate, 60));
    }));

  it.each([
    { rate: 45, load: 25, leastDelay: 30 },
    { rate: 40, load: 29 },
    { rate: 90, load: 21.2, drawCost: 0.56, copyCost: 0.085 },
  ])('does so where a steady load spans no whole number of refreshes: %j', (device) => {
    for (const demand of [SHARP, SMOOTH]) {
      const { poorTime, rate, pageRate } = summarise(
        simulate(14, demand, () => device),
        2,
      );
      expect(poorTime).toBeLessThan(1);
      expect(rate).toBeGreaterThan(0.45 * Math.min(pageRate, 60));
    }
  });

  it('does so while the rate and the load change', () =>
    holds({ ...cheap, spells: fc.array(fc.record({ rate, load }), { minLength: 4, maxLength: 4 }) }, (device) => {
      const frames = simulate(15.9, CARD, (time) => ({ ...device, ...device.spells[Math.floor(time / 4) % 4] }));
      expect(frames.filter(({ scale }) => scale < 1)).toEqual([]);
      expect(summarise(frames).poorTime).toBeLessThan(1.5);
    }));

  it('does so on a page that has a long frame now and then', () =>
    holds({ every: between(0.1, 2), length: between(30, 100) }, ({ every, length }) => {
      const frames = simulate(12, CARD, (time) => ({ load: time % every < 0.017 ? length : 0 }));
      expect(frames.filter(({ scale }) => scale < 1)).toEqual([]);
    }));

  it('starts small, and has all its pixels within a quarter of a second', () => {
    const frames = simulate(1, SHARP, () => ({}));
    expect(frames.find(({ scale }) => scale).scale * SHARP.pixels).toBeLessThanOrEqual(330_000);
    expect(summarise(frames, 0.25)).toMatchObject({ poorTime: 0, resizes: 0 });
  });

  it('takes its pixels back if fences are late whatever it draws', () =>
    holds({ latency: between(0, 80), demand: fc.constantFrom(SHARP, SMOOTH) }, ({ latency, demand }) => {
      const frames = simulate(20, demand, () => ({ latency }));
      expect(summarise(frames, 10)).toMatchObject({ scale: 1, resizes: 0 });
    }));
});

describe('a dear gradient', () => {
  it('settles, does not hunt, and leaves the page its frames', () =>
    holds(
      {
        rate,
        drawCost: between(0, 150),
        copyCost: between(0, 15),
        compositing: fc.oneof(fc.constant(0), between(0, 40)),
        demand: fc.constantFrom(SHARP, SMOOTH),
      },
      ({ demand, ...device }) => {
        const frames = simulate(120, demand, () => device);
        const { resizes, pageRate, rate } = summarise(frames, 60);
        expect(resizes).toBeLessThanOrEqual(4);
        expect(pageRate).toBeGreaterThan(0.85 * Math.min(device.rate, 60));
        expect(rate).toBeGreaterThan(7);
      },
    ));

  it.each([
    [SMOOTH, { rate: 75, drawCost: 2.17, copyCost: 8.03 }],
    [SHARP, { rate: 30, drawCost: 0.81, copyCost: 8.37 }],
  ])('does so for %j where copies take a varying share of a frame: %j', (demand, device) => {
    const { resizes, pageRate } = summarise(
      simulate(120, demand, () => device),
      60,
    );
    expect(resizes).toBeLessThanOrEqual(4);
    expect(pageRate).toBeGreaterThan(0.85 * Math.min(device.rate, 60));
  });

  it('with crests gives up frames, down to about 20 a second, before pixels', () => {
    const settled = (drawCost) =>
      summarise(
        simulate(30, SHARP, () => ({ drawCost })),
        20,
      );
    expect(settled(8).scale).toBe(1);
    expect(settled(8).rate).toBeCloseTo(20, -1);
    expect(settled(16).scale).toBe(0.5);
    expect(settled(16).rate).toBeCloseTo(20, -1);
  });

  it('that is smooth gives up pixels first', () => {
    const frames = simulate(30, SMOOTH, () => ({ copyCost: 40 }));
    expect(summarise(frames, 20).scale).toBe(0.25);
    expect(summarise(frames, 20).rate).toBeGreaterThan(55);
  });

  it('gives up frames, and keeps its pixels, where it is the compositor that is slow', () => {
    const frames = simulate(30, SMOOTH, () => ({ compositing: 25 }));
    expect(summarise(frames, 20).scale).toBe(1);
    expect(summarise(frames, 20).rate).toBeCloseTo(30, -1);
  });

  it('recovers within two seconds when its cost falls, however long it has given way', () =>
    holds({ drawCost: between(20, 150), demand: fc.constantFrom(SHARP, SMOOTH) }, ({ drawCost, demand }) => {
      const frames = simulate(46, demand, (time) => ({ drawCost: time < 40 ? drawCost : 0 }));
      const { poorTime, rate } = summarise(frames, 42);
      expect(poorTime).toBe(0);
      expect(rate).toBeGreaterThan(55);
    }));

  it('recovers in the end from a cost that it cannot see', () => {
    const frames = simulate(120, SHARP, (time) => ({ compositing: time < 30 ? 200 : 0 }));
    expect(summarise(frames, 20, 30).rate).toBeLessThan(10);
    expect(summarise(frames, 110)).toMatchObject({ poorTime: 0, rate: expect.closeTo(60, 0) });
  });

  it('notices that it holds back a screen that has become quicker', () => {
    const frames = simulate(40, SMOOTH, (time) => ({ rate: time < 6 ? 30 : 60, compositing: 33 }));
    expect(summarise(frames, 30).pageRate).toBeGreaterThan(55);
  });
});
