// Keeps the text's contrast in CSS. Each stop is toned, as the painters tone a pixel. The browser's mix of two such
// stops may still fail, so all get a veil: just enough black or white mixed in for the worst mix to pass.
import { distanceOf, weigh, type Contrast } from '../color/contrast.ts';
import { lerp, lerpVec, mapVec, type Vec4 } from '../maths/numbers.ts';
import { curveFor, toneColor } from '../maths/tone.ts';
import type { ResolveContext } from '../resolve/scene.ts';
import type { ColorSpace } from '../types.ts';
import { formatColor, formatGradient, FORMATTED_COLOR, readFormatted, type BackgroundStyle } from './format.ts';

/** Spare contrast, for the browser's dither and for rounding. */
const MARGIN = 2.6 / 255;
const MIX_SAMPLES = 16;

const roomOf = ({ room }: Contrast): number => Math.max(room - MARGIN, 0);

/** For colours that are not premultiplied, and at most `farthest` from black or white. */
export function createToner(farthest: number, contrast: Contrast, output: ColorSpace): (color: Vec4) => Vec4 {
  const curve = curveFor(contrast.polarity, farthest, roomOf(contrast));
  return ([red, green, blue, alpha]) => Object.assign(toneColor([red, green, blue, 1], curve, output), { 3: alpha });
}

const colorsOf = ({ backgroundImage }: BackgroundStyle): Vec4[] =>
  backgroundImage.match(FORMATTED_COLOR)!.map(readFormatted);

const mapColors = (layers: BackgroundStyle[], change: (color: Vec4) => Vec4, output: ColorSpace): BackgroundStyle[] =>
  layers.map((layer) => ({
    ...layer,
    backgroundImage: layer.backgroundImage.replace(FORMATTED_COLOR, (text) =>
      formatColor(change(readFormatted(text)), output),
    ),
  }));

/** The most that `measure` gives for any colour of a stack, if no mix of two colours measures more than both. */
function farthestIn(layers: BackgroundStyle[], measure: (color: Vec4) => number): number {
  let [farthest, isCovered] = [0, false];
  for (const layer of [...layers].reverse()) {
    const { backgroundRepeat = 'repeat repeat', backgroundClip } = layer;
    const colors = colorsOf(layer);
    const reaches = colors.map((color) => lerp(farthest, measure(color), isCovered ? color[3] : Math.sign(color[3])));
    const hides = backgroundRepeat === 'repeat repeat' && !backgroundClip && colors.every((color) => color[3] === 1);
    farthest = reaches.reduce((most, reach) => Math.max(most, reach), hides ? 0 : farthest);
    isCovered ||= hides;
  }
  return farthest;
}

/** The browser's mix of two colours can be darker than both, but never lighter. */
function farthestMixIn(layers: BackgroundStyle[], polarity: number, output: ColorSpace): number {
  const measure = (color: Vec4): number => distanceOf(color, polarity, output);
  if (!polarity) return farthestIn(layers, measure);
  const colors = colorsOf(layers[0]);
  if (layers.length > 1 || colors.some((color) => color[3] < 1))
    return farthestIn(layers, (color) => Math.max(1 - weigh(color, output), measure(color)));
  let farthest = 0;
  colors.forEach((color, index) => {
    for (let step = 0; step < MIX_SAMPLES; step++)
      farthest = Math.max(farthest, measure(lerpVec(color, colors[index + 1] ?? color, step / MIX_SAMPLES)));
  });
  return farthest;
}

/** `layers` are topmost first. */
export function veil(
  layers: BackgroundStyle[],
  { contrast, output }: Pick<ResolveContext, 'contrast' | 'output'>,
): BackgroundStyle[] {
  if (!contrast) return layers;
  const { polarity } = contrast;
  const room = roomOf(contrast);
  // Blend modes can give any colour, so with those the veil is a translucent layer over the top.
  if (layers.some(({ backgroundBlendMode = 'normal' }) => backgroundBlendMode !== 'normal')) {
    const color = formatColor([polarity, polarity, polarity, 1 - room], output);
    return [{ backgroundImage: formatGradient('linear', '0deg', [color, color], output) }, ...layers];
  }
  const own = farthestIn(layers, (color) => distanceOf(color, polarity, output));
  const toned = own > room ? mapColors(layers, createToner(own, contrast, output), output) : layers;
  const farthest = farthestMixIn(toned, polarity, output);
  // Half a level is the rounding of the toned colours, which the margin allows for.
  if (farthest <= room + 0.5 / 255) return toned;
  const veiled = (color: Vec4): Vec4 =>
    mapVec(color, (value, index) => (index < 3 ? lerp(polarity, value, room / farthest) : value));
  return mapColors(toned, veiled, output);
}
