import fc from 'fast-check';
import { blend } from 'evenlight';
import { BLEND_NAMES } from '../../src/color/blend-names.ts';
import { GLOW_NAMES, HALFTONE_NAMES, WARP_NAMES } from '../../src/looks/names.ts';
import { ratioOf } from './contrast.js';

export const RECTANGULAR_METHODS =
  'srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020 lab oklab xyz xyz-d50 xyz-d65'.split(' ');
export const POLAR_METHODS = ['hsl', 'hwb', 'lch', 'oklch'].flatMap((space) =>
  ['shorter', 'longer', 'increasing', 'decreasing'].map((hue) => `${space} ${hue} hue`),
);
export const METHODS = ['perceptual', 'css', ...RECTANGULAR_METHODS, ...POLAR_METHODS];

/** Evenly spread, where fast-check's own doubles crowd around zero. */
export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 9973 })).map((step) => low + ((high - low) * step) / 9973);

const byte = fc.oneof(fc.constantFrom(0, 1, 255), fc.noBias(fc.nat(255)));
export const opaqueColor = fc
  .tuple(byte, byte, byte)
  .map((rgb) => `#${rgb.map((value) => value.toString(16).padStart(2, '0')).join('')}`);
export const color = fc.oneof(
  { weight: 4, arbitrary: opaqueColor },
  fc.tuple(byte, byte, byte, byte).map(([r, g, b, alpha]) => `rgb(${r} ${g} ${b} / ${alpha / 255})`),
  fc.tuple(between(0, 1), between(0, 0.35), between(0, 360)).map((coords) => `oklch(${coords.join(' ')})`),
);

export const angle = fc.oneof(fc.constantFrom(0, 45, 90, 180, 270), between(-720, 720));
const center = fc.tuple(between(-0.2, 1.2), between(-0.2, 1.2));

export const smoothLinear = fc.record({
  type: fc.constant('linear'),
  angle,
  stops: fc.array(color, { minLength: 1, maxLength: 8 }),
});

export const spot = fc.record({
  type: fc.constant('radial'),
  center,
  stops: fc.tuple(color, fc.record({ color: fc.constant('transparent'), at: between(0.2, 1) })),
});

const shape = fc.oneof(
  fc.record({ type: fc.constant('linear'), angle }),
  fc.record({ type: fc.constant('conic'), angle, center }),
  fc.record({
    type: fc.constant('radial'),
    center,
    shape: fc.constantFrom('circle', 'ellipse'),
    size: fc.constantFrom('closest-corner', 'farthest-side', 'farthest-corner'),
  }),
);

/** Positions on a grid of tenths: out of order, outside 0 to 1, and often equal, which makes hard stops. */
const position = fc.noBias(fc.integer({ min: -1, max: 11 })).map((tenth) => tenth / 10);
const stop = fc.oneof(
  color,
  fc.record({ color, at: position }),
  fc.record({ color, at: position, hint: between(0, 1) }),
);

export const stopGradient = fc
  .tuple(
    shape,
    fc.array(stop, { minLength: 1, maxLength: 6 }),
    fc.boolean(),
    fc.oneof(fc.constant('perceptual'), fc.constantFrom(...METHODS)),
  )
  .map(([geometry, stops, repeat, interpolation]) => ({ ...geometry, stops, repeat, interpolation }));

const tileSide = fc.oneof(
  between(0.05, 1.5),
  between(0.3, 60).map((pixels) => `${pixels}px`),
  fc.integer({ min: 0, max: 50 }).map((pixels) => `${pixels}px`),
);
const tileOffset = fc.oneof(
  fc.constant(0),
  between(-0.5, 1.5),
  between(-40, 40).map((pixels) => `${pixels}px`),
);
const tileRepeat = fc.constantFrom('repeat', 'repeat', 'no-repeat', 'space', 'round');
export const tiled = fc
  .tuple(stopGradient, fc.tuple(tileSide, tileSide), fc.tuple(tileOffset, tileOffset), tileRepeat, tileRepeat)
  .map(([gradient, size, position, across, down]) => ({
    ...gradient,
    tile: { size, position, repeat: `${across} ${down}` },
  }));

export const glow = fc.record({
  glow: fc.constantFrom(...GLOW_NAMES),
  glowAmount: between(0, 1),
  glowScale: between(0.3, 3),
  glowAngle: angle,
  glowRadius: fc.constantFrom(undefined, 9, 999),
  glowOrigin: fc.option(fc.tuple(between(-0.5, 1.5), between(-0.5, 1.5)), { nil: undefined, freq: 2 }),
  flow: between(0, 1),
  seed: fc.nat(),
});

export const mesh = fc.record({
  type: fc.constant('mesh'),
  points: fc.array(fc.oneof(color, fc.record({ color, x: between(0, 1), y: between(0, 1) })), {
    minLength: 2,
    maxLength: 16,
    size: 'max',
  }),
  flow: between(0, 1),
  seed: fc.nat(),
  interpolation: fc.constantFrom('perceptual', 'oklab'),
});

const blended = fc
  .tuple(stopGradient, fc.constantFrom('normal', ...BLEND_NAMES), fc.oneof(smoothLinear, spot), color)
  .map(([over, blendMode, under, color]) => ({ type: 'layers', layers: [{ ...over, blendMode }, under], color }));
const still = fc.oneof(smoothLinear, stopGradient, tiled, mesh, blended);
const look = fc.oneof(
  fc.constant({}),
  glow,
  fc.record({ halftone: fc.constantFrom(...HALFTONE_NAMES), halftoneSize: between(1, 9) }),
  fc.record({
    warp: fc.constantFrom(...WARP_NAMES),
    warpAmount: between(0, 1),
    scatter: fc.constantFrom(0, 0.3),
    flow: fc.constant(1),
  }),
);
const dressed = fc.tuple(still, look).map(([gradient, look]) => ({ ...gradient, ...look }));

/** Any gradient under any text, with a ratio that can be reached. `text` is the colour in the output's levels. */
export const underText = fc
  .record({
    gradient: fc.oneof(
      { weight: 4, arbitrary: dressed },
      fc.tuple(dressed, dressed, between(0, 1)).map((args) => blend(...args)),
    ),
    text: fc.oneof(
      fc.constantFrom([0, 0, 0, 1], [255, 255, 255, 1]),
      fc.tuple(byte, byte, byte, fc.constantFrom(1, 1, 0.87, 0.6)),
    ),
    share: between(0.02, 1),
    colorSpace: fc.constantFrom('srgb', 'srgb', 'display-p3'),
    grain: fc.constantFrom(0, 0, 0.2, 1),
    time: between(0, 1000),
  })
  .map(({ gradient, text, share, ...options }) => {
    const best = Math.max(...[0, 255].map((level) => ratioOf(text, [level, level, level], options.colorSpace)));
    const channels = text.slice(0, 3).map((level) => level / 255);
    const textColor = `color(${options.colorSpace} ${channels.join(' ')} / ${text[3]})`;
    return { gradient, text, options: { ...options, textColor, minContrast: (best * 0.9999) ** share } };
  });

/** As fractions of a box. */
export const textArea = fc
  .tuple(between(0, 0.8), between(0, 0.8), between(0.15, 0.6), between(0.15, 0.6))
  .map(([left, top, width, height]) => [left, top, Math.min(left + width, 1), Math.min(top + height, 1)]);
