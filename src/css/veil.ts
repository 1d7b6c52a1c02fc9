// Keeps a contrast in CSS: every colour is mixed with black or white, by just as much as the worst place needs.
import { distanceOf, weigh } from '../color/contrast.ts';
import { lerp, mapVec, type Vec4 } from '../maths/numbers.ts';
import type { ResolveContext } from '../resolve/scene.ts';
import { FORMATTED_COLOR, formatColor, formatGradient, readFormatted } from './format.ts';
import type { BackgroundStyle } from './style.ts';

/** For the browser's dither, and for rounding. */
const MARGIN = 2.6 / 255;

/** `layers` are topmost first. */
export function veil(
  layers: BackgroundStyle[],
  { contrast, output }: Pick<ResolveContext, 'contrast' | 'output'>,
): BackgroundStyle[] {
  if (!contrast) return layers;
  const { polarity } = contrast;
  const room = Math.max(contrast.room - MARGIN, 0);
  // Blend modes can give any colour, so there it takes a veil over the top.
  if (layers.some(({ backgroundBlendMode = 'normal' }) => backgroundBlendMode !== 'normal')) {
    const color = formatColor([polarity, polarity, polarity, 1 - room], output);
    return [{ backgroundImage: formatGradient('linear', '0deg', [color, color], output) }, ...layers];
  }
  // The browser's mix of two colours can be darker than both, but by these measures it never leaves them.
  const measure = (color: Vec4): number => (polarity ? 1 - weigh(color, output) : distanceOf(color, 0, output));
  let [farthest, isCovered] = [0, false];
  for (const { backgroundImage, backgroundRepeat = 'repeat repeat', backgroundClip } of [...layers].reverse()) {
    const colors = backgroundImage.match(FORMATTED_COLOR)!.map(readFormatted);
    const isWhole = backgroundRepeat === 'repeat repeat' && !backgroundClip;
    const reaches = colors.map((color) => lerp(farthest, measure(color), isCovered ? color[3] : Math.sign(color[3])));
    const hides = isWhole && colors.every((color) => color[3] === 1);
    farthest = reaches.reduce((most, reach) => Math.max(most, reach), hides ? 0 : farthest);
    isCovered ||= hides;
  }
  if (farthest <= room) return layers;
  const mixed = (text: string): string =>
    formatColor(
      mapVec(readFormatted(text), (value, index) => (index < 3 ? lerp(polarity, value, room / farthest) : value)),
      output,
    );
  return layers.map((layer) => ({ ...layer, backgroundImage: layer.backgroundImage.replace(FORMATTED_COLOR, mixed) }));
}
