// The corners of an element's padding box.
import { MAX_NUMBER } from '../../limits.ts';
import { excessOf } from '../../maths/geometry.ts';
import { clamp, lerp } from '../../maths/numbers.ts';
import type { Insets } from '../../resolve/scene.ts';
import type { Styles } from '../dom.ts';
import { isFirefox } from '../page.ts';

/** The corners, clockwise. Each has the indices of the borders that narrow it, across and down. */
const CORNERS = { 'top-left': [3, 0], 'top-right': [1, 0], 'bottom-right': [1, 2], 'bottom-left': [3, 2] };
/** The arguments of superellipse(). Past 4 a corner is as good as square. */
const SHAPES: Record<string, number> = { notch: -4, scoop: -1, bevel: 0, squircle: 2, square: 4 };

/** A computed radius may hold min(), calc() and percentages. The browser works it out, as the length of a translation. */
function pixelsOf(length: string, side: number): number {
  const absolute = length.replace(/[\d.]+(e[-+]?\d+)?%/g, (percent) => `${(parseFloat(percent) * side) / 100}px`);
  // Firefox cuts each radius to its longest length, which changes the proportions of a huge one.
  return clamp(new DOMMatrix(`translateX(${absolute})`).e, 0, isFirefox() ? 2 ** 30 / 60 : MAX_NUMBER);
}

function radiiOf(value: string, sides: number[]): number[] {
  // WebKit leaves the `infinity` of Tailwind's rounded-full in a computed radius, and with no calc() around it.
  const text = value.replaceAll('infinity * 1px', '1000000px') || '0px';
  const isOutsideBrackets = (at: number): boolean =>
    text.slice(0, at).split('(').length === text.slice(0, at).split(')').length;
  const gap = [...text].findIndex((character, at) => character === ' ' && isOutsideBrackets(at));
  return (gap < 0 ? [text, text] : [text.slice(0, gap), text.slice(gap + 1)]).map((length, axis) =>
    pixelsOf(length, sides[axis]),
  );
}

const shapeOf = (value: string): number =>
  SHAPES[value] ?? clamp(Number(/\((.*)\)/.exec(value)?.[1].replace('inf', 'Inf') ?? 1), -4, 4);

export function readCorners(
  host: HTMLElement,
  style: CSSStyleDeclaration,
  borders: Insets,
): { radii: Styles; corners: number[] } {
  const box = { width: host.offsetWidth, height: host.offsetHeight };
  const names = Object.keys(CORNERS);
  const outer = names.flatMap((name) =>
    radiiOf(style.getPropertyValue(`border-${name}-radius`), [box.width, box.height]),
  );
  // Radii that overlap shrink before the border is taken from them.
  const excess = borders.some(Boolean) ? excessOf(outer, box) : 1;
  const [radii, inner, shapes]: [Styles, number[], number[]] = [{}, [], []];
  Object.entries(CORNERS).forEach(([name, sides], corner) => {
    const value = style.getPropertyValue(`corner-${name}-shape`);
    const shape = shapeOf(value);
    // A border is measured across the corner's own line, so it takes less from a flatter one.
    const share = clamp(lerp(2 - Math.SQRT2, 1, shape));
    const pair = sides.map((side, axis) => Math.max(outer[2 * corner + axis] / excess - share * borders[side], 0) || 0);
    radii[`border-${name}-radius`] = `${pair[0]}px ${pair[1]}px`;
    if (value) radii[`corner-${name}-shape`] = value;
    inner.push(...pair);
    shapes.push(shape - 1);
  });
  return { radii, corners: [...inner, ...shapes] };
}
