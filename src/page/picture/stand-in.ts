// The stand-in: a cheap approximation of a picture, which needs no GPU and can be shown at once.
import { distanceOf } from '../../color/contrast.ts';
import { unpremultiply } from '../../color/encode.ts';
import { formatColor } from '../../css/format.ts';
import { scrimToCSS } from '../../css/scrim.ts';
import { isPlainCss } from '../../css/style.ts';
import { createToner, veil } from '../../css/veil.ts';
import { clamp, lerpVec, mapVec, type Vec4 } from '../../maths/numbers.ts';
import { isFlat } from '../../maths/stops.ts';
import { isLayerOpaque } from '../../resolve/opacity.ts';
import { createProbe, type Probe } from '../../resolve/probe.ts';
import { blendModeOf, type SceneLayer } from '../../resolve/scene.ts';
import { paneStyleOf, type Picture } from './picture.ts';
import type { Surface } from './surface.ts';

/**
 * A sketch is a tiny picture from the CPU. These are the CSS pixels between its samples, and its least and most cells a
 * side.
 */
const SKETCH_SPACING = 12;
const SKETCH_CELLS = [8, 28] as const;
const CLEAR: Vec4 = [0, 0, 0, 0];

const isBlended = (layer: SceneLayer): boolean => blendModeOf(layer) !== 'normal';
const isPattern = ({ fill }: SceneLayer): boolean =>
  fill.type !== 'mesh' && (fill.repeat || fill.tiling.some(({ size }) => size < 1));

/** Layers go over each other, and a cross-fade is a plain mean. The result is not premultiplied. */
function probeScene({ scene, view, finish, time }: Picture): Probe {
  const stacks = scene.map(({ layers }) =>
    // Most of a glow is clear.
    layers.map((layer): Probe =>
      layer.glows.length ? () => CLEAR : createProbe(layer, view.box, { time, output: finish.colorSpace }),
    ),
  );
  const add = (color: Vec4, other: Vec4, share: number): Vec4 =>
    mapVec(color, (value, index) => value + other[index] * share);
  return (at) => {
    const colors = stacks.map((probes) =>
      probes.map((probe) => probe(at)).reduce((under, over) => add(over, under, 1 - over[3])),
    );
    return unpremultiply(colors.reduce((sum, color, index) => add(sum, color, scene[index].weight), CLEAR));
  };
}

/** Shows CSS, or for a mesh or a warp a tiny picture from the CPU, whichever comes closer. */
export function showStandIn(surface: Surface, picture: Picture): void {
  const { scene, view, finish } = picture;
  const isBeyondSketch = scene.some(({ layers }) =>
    layers.some((layer) => layer.glows.length || layer.halftone || isBlended(layer) || isPattern(layer)),
  );
  const { contrast, colorSpace } = finish;
  // Enlarging a sketch darkens it between its samples, which could lose the contrast of dark text.
  if (isPlainCss(scene) || isBeyondSketch || contrast?.polarity || finish.scrim)
    return surface.showStyle(paneStyleOf(picture));
  const cells = clamp(Math.round(Math.max(view.box.width, view.box.height) / SKETCH_SPACING), ...SKETCH_CELLS);
  const [side, colorAt] = [cells + 1, probeScene(picture)];
  const colors = Array.from({ length: side * side }, (_, node) =>
    colorAt([(node % side) / cells, Math.floor(node / side) / cells]),
  );
  const toned = contrast
    ? colors.map(
        createToner(Math.max(...colors.map((color) => distanceOf(color, 0, colorSpace))), contrast, colorSpace),
      )
    : colors;
  const data = Uint8ClampedArray.from(toned.flat(), (value) => 255 * value);
  surface.showPixels({ data, width: side, height: side }, { ...finish, width: cells, height: cells, atCorners: true });
}

const DIAGONAL = [0, 0.25, 0.5, 0.75, 1];

function formatUnderText(colors: Vec4[], { finish: { colorSpace: output, contrast } }: Picture): string {
  const backgroundImage = String(colors.map((color) => formatColor(color, output)));
  return veil([{ backgroundImage }], { contrast, output })[0].backgroundImage;
}

/** One linear gradient of the colours along a picture's diagonal, if they can be had without the painter. */
export function underlayOf(picture: Picture): string | undefined {
  if (picture.scene.some(({ layers }) => layers.some(isBlended))) return undefined;
  const colorAt = probeScene(picture);
  const colors = formatUnderText(
    DIAGONAL.map((at) => colorAt([at, at])),
    picture,
  );
  return [...scrimToCSS(picture.context), `linear-gradient(to bottom right, ${colors})`].join(', ');
}

/** The plain colour under a picture's other layers, if it has one. */
export function groundOf({ scene: [{ layers }] }: Picture): SceneLayer | undefined {
  const [ground] = layers;
  const isPlain = ground.fill.type !== 'mesh' && ground.fill.spans.length === 1 && isFlat(ground.fill.spans[0]);
  return isPlain && layers.length > 1 && isLayerOpaque(ground) ? ground : undefined;
}

/** One colour for an opaque picture: its ground, or else its mean. */
export function mainColorOf(picture: Picture): string {
  const ground = groundOf(picture);
  const colorAt = probeScene(ground ? { ...picture, scene: [{ weight: 1, layers: [ground] }] } : picture);
  const mean = DIAGONAL.map((at) => colorAt([at, at])).reduce((sum, color, index) =>
    lerpVec(sum, color, 1 / (index + 1)),
  );
  return formatUnderText([mean], picture);
}
