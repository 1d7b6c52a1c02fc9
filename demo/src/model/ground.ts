// The page's colour as a layer under a gradient, so that what is copied or exported is what was seen.
import { mix, renderPixels, type Color, type Gradient, type Options } from 'evenlight';
import { colorText, isMesh, readSource, type Shape } from './gradient.ts';
import { ANY_AREA } from './options.ts';

export const PAGE_COLORS = { dark: '#17171c', light: '#ffffff' };

/** '#rrggbb', with alpha after it if it is not opaque. */
export const hexOf = (color: Color): string => mix(color, color, 0);

/** The plain colour that the gradient itself has underneath. */
export const ownGroundOf = (gradient: Shape): Color | undefined => ('color' in gradient ? gradient.color : undefined);

const hasGaps = (grid: Shape): boolean =>
  renderPixels(grid, { width: 24, height: 24 }).data.some((level, at) => at % 4 === 3 && level < 255);

export function isSeeThrough(gradient: Gradient, options: Options): boolean {
  const shape = typeof gradient === 'string' ? readSource(gradient) : gradient;
  if (shape.type === 'blend') return [shape.from, shape.to].some((end) => isSeeThrough(end, options));
  const ground = ownGroundOf(shape);
  if (ground !== undefined && hexOf(ground).length === 7) return false;
  // A grid may not cover the box.
  if (shape.glow ?? options.glow ?? (shape.type === 'grid' && hasGaps(shape))) return true;
  if (shape.type === 'layers') return shape.layers.every((layer) => isSeeThrough(layer, options));
  const colors = isMesh(shape) ? shape.points : shape.stops;
  return 'tile' in shape || colors.some((each) => hexOf(typeof each === 'object' ? each.color : each).length > 7);
}

function over(color: Color, page: string): string {
  const { data } = renderPixels(`linear-gradient(${colorText(color)}), ${page}`, {
    width: 1,
    height: 1,
    dither: false,
  });
  return hexOf(`rgb(${data.slice(0, 3)})`);
}

/** An opaque gradient is left as it is. */
export function withGround(gradient: Gradient, options: Options, page: string): Shape {
  const shape = typeof gradient === 'string' ? readSource(gradient) : gradient;
  if (!isSeeThrough(shape, options)) return shape;
  if (shape.type === 'blend')
    return { ...shape, from: withGround(shape.from, options, page), to: withGround(shape.to, options, page) };
  if (shape.type !== 'layers' && !isMesh(shape)) return { type: 'layers', layers: [shape], color: page };
  return { ...shape, color: shape.color === undefined ? page : over(shape.color, page) };
}

/** Whether the ground as a layer looks as a page behind the gradient does. Shade, grain and toning reach only a layer. */
export function looksSameWithGround(gradient: Shape, options: Options, page: string): boolean {
  const size = { ...ANY_AREA, ...options, width: 16, height: 10, pixelRatio: 0.02, dither: false };
  const [clear, layered] = [gradient, withGround(gradient, options, page)].map((each) => renderPixels(each, size).data);
  const under = page.match(/\w\w/g)!.map((pair) => parseInt(pair, 16));
  return clear.every((level, at) => {
    const alpha = clear[at | 3] / 255;
    return at % 4 === 3 || Math.abs(level * alpha + under[at % 4] * (1 - alpha) - layered[at]) <= 2;
  });
}
