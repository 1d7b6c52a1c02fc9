// The library's program for a gradient, made to suit a box of any size.
import meshRows from '../../shaders/compiled/mesh-rows.glsl';
import stackData from '../../shaders/compiled/stack-data.glsl';
import pointerGlsl from '../../shaders/pointer.glsl';
import { allFeatures } from '../features/all.ts';
import { spaceId, typeId } from '../gpu/constants.ts';
import { describeProgram } from '../gpu/describe.ts';
import { rowsOfMesh } from '../gpu/field-pass.ts';
import { copyRows, packExtra } from '../gpu/pack.ts';
import { shaderSources } from '../gpu/sources.ts';
import { describeTables, type Tables } from '../gpu/table-pass.ts';
import type { Box } from '../maths/geometry.ts';
import { largestGap } from '../maths/numbers.ts';
import { giveWay } from '../maths/pointer.ts';
import { rampColor } from '../maths/stops.ts';
import { createTrail } from '../page/pointer/trail.ts';
import { compile } from '../resolve/compile.ts';
import { resolveGrid } from '../resolve/grid.ts';
import { morph } from '../resolve/morph.ts';
import { hasEdges, viewOf, type Layer, type MeshLayer, type Plan } from '../resolve/plan.ts';
import { buildRamp } from '../resolve/ramp.ts';
import { resolve } from '../resolve/resolve.ts';
import type { RampFill, Scene, Stack } from '../resolve/scene.ts';
import { cannotHold, type Source } from './check.ts';
import { minifyGlsl } from './glsl/minify.ts';
import { tokenize } from './glsl/tokens.ts';
import type { PrintedPass, PrintedProgram } from './runtime/runner.ts';

/**
 * Trial sizes: a number that differs between them depends on the box. The first has a pixel ratio of 2, so that a
 * halftone has cells.
 */
const VIEWS = [viewOf(2880, 1620, 2), viewOf(390, 844), viewOf(300, 300), viewOf(2400, 160)];
/** Stops are also tried in boxes with these sides, since a stop at a length may be hidden by its neighbour in the others. */
const EXTREME_SIDES = [1, 1e6];
/** Many phones allow no wider texture. */
const MAX_SIDE = 4096;
/** Stands for a range of t with no end. */
const FAR = 1e6;
/**
 * As a share of the gradient's length. A shorter repeat would be finer than a pixel in a small box, where the library
 * averages it.
 */
const LEAST_PERIOD = 0.01;
/** The uniforms and textures that the file works out for its own size. */
const BY_SIZE = [
  'origin',
  'loneLayer',
  'toPixels',
  'pictureSize',
  'perPixel',
  'cellSize',
  'fieldSize',
  'textArea',
  'textFalloff',
  'cellColors',
  'gridColor',
  'gridAlpha',
];

const rounded = (value: unknown, digits: number): string =>
  JSON.stringify(value, (_, each) => (typeof each === 'number' ? Number(each.toFixed(digits)) : each));

/** Whether something is the same in every box. */
export const isFixed = <T>(trials: T[], read: (trial: T) => unknown, digits = 6): boolean =>
  trials.every((trial) => rounded(read(trial), digits) === rounded(read(trials[0]), digits));

/** The gradient's plan at each of the trial sizes. */
export function plansOf({ spec, finish, pointer: strength }: Source): Plan[] {
  const pointer = strength ? { rows: createTrail().rows, giveWay, glsl: pointerGlsl } : undefined;
  const sceneIn = (box: Box): Scene => resolve(spec, { box, time: 0, output: 'srgb', morph, resolveGrid });
  const plans = VIEWS.map((view) => compile(sceneIn(view.box), view, finish, allFeatures(), { pointer }));
  const { fill } = plans[0].layers.at(-1)!;
  const fillOf = ({ layers }: Pick<Stack, 'layers'>): RampFill => layers.at(-1)!.fill as RampFill;
  if (fill.type !== 'mesh') {
    const extremes = EXTREME_SIDES.map((side) => sceneIn({ width: side, height: side })[0]);
    if (
      !isFixed([...plans, ...extremes], (trial) =>
        fillOf(trial).spans.map(({ start, end, halfway }) => [start, end, halfway]),
      )
    )
      cannotHold('gradient.stops', 'stops at lengths, which move with the box', 'give percentages');
    if (!isFixed(plans, (plan) => fillOf(plan).spans))
      cannotHold('smooth', 'ends that are in view in some boxes only', 'give the shape a size in percentages');
    if (fill.repeat && fill.spans.at(-1)!.end - fill.spans[0].start < LEAST_PERIOD)
      cannotHold('gradient.repeat', 'a repeat of under 1%');
  }
  if (!isFixed(plans, ({ layers }) => (layers.at(-1) as MeshLayer).grid))
    cannotHold('gradient.points', 'points at lengths, which move with the box', 'give fractions');
  if (plans[0].warps.length > 1) cannotHold('warp', 'a second warp for the plain colour');
  if (!isFixed(plans, ({ tone }) => tone?.curve, 3))
    cannotHold('textColor', 'toning for colours that are in view in some boxes only');
  return plans;
}

/** A layer's `Extra`. A file has one warp and one glow at most, so each starts at row 0. */
export const extraOf = (layer: Layer): number[] => packExtra(layer, layer.warp ? 0 : -1, layer.glow ? 0 : -1);

/** Keeps every stop of the plan's ramps, even those that are out of view at this size. */
function widen(plan: Plan): void {
  for (const layer of plan.layers) {
    if (layer.type === 'mesh') continue;
    const fill = layer.fill as RampFill;
    layer.ramp = buildRamp(fill, [fill.spans[0].start, Infinity], 1000, 'srgb');
    if (layer.type !== 'conic') layer.range = [layer.type === 'radial' ? -layer.scatter : -FAR, FAR];
  }
}

/** Whether a lookup table would be wrong anywhere. The middle of a conic gradient is, unless a glow leaves it dark. */
function needsExactMaths(plan: Plan, { tables }: Tables): boolean {
  return tables.some(({ layer, rough }) => {
    if (layer.halftoneLayout) return false;
    const isRing =
      largestGap(rampColor(layer.ramp, 1e-9, plan.colorSpace), rampColor(layer.ramp, 1 - 1e-9, plan.colorSpace)) < 1e-3;
    return (
      rough.length ||
      hasEdges(layer.ramp) ||
      (layer.type === 'conic' && !(isRing && !layer.warp && layer.glow?.forms[0].look.isPinned))
    );
  });
}

/**
 * Prints a plan's passes and textures. It also gives the top layer's numbers, whose geometry the file fills in at run
 * time.
 */
export function printProgram(plan: Plan): PrintedProgram & { layer: number[] } {
  widen(plan);
  const [top, ground] = [plan.layers.at(-1)!, plan.layers.at(-2)];
  const all = allFeatures();
  const features = { ...all, layers: { ...all.layers!, dataGlsl: stackData } };
  const device = { maxSide: MAX_SIDE, hasHalfFloats: () => false };
  const isExact =
    plan.layers.some(({ type }) => type !== 'mesh') &&
    needsExactMaths(
      plan,
      describeTables({ ...device, plan, snippets: features, toneCurve: [], spaceId, typeId, copyRows }),
    );
  const program = describeProgram(plan, features, { ...device, isExact });
  const own = {
    loneExtra: extraOf(top),
    ...(ground && { groundLayer: program.layers[0], groundExtra: extraOf(ground) }),
  };
  const bySize = top.halftoneLayout ? [...BY_SIZE, 'loneExtra'] : BY_SIZE;

  const passes = program.passes.map((pass): PrintedPass => {
    const readsMesh = top.type === 'mesh' && !top.grid && pass.name === 'paint';
    const variant = {
      ...pass.variant,
      OWN_WARP_ROWS: plan.warps[0]?.rows.length ?? 0,
      MESH_ROWS: readsMesh ? rowsOfMesh(top).length : 0,
    };
    const [vertex, fragment] = shaderSources({
      ...pass,
      variant,
      sources: [readsMesh ? meshRows : '', ...pass.sources],
    });
    const [glsl, strips] = [minifyGlsl(fragment), pass.strips && { ...pass.strips, vertex: minifyGlsl(vertex) }];
    const isOnce = pass.name === 'table';
    const given = isOnce ? pass.uniforms : { ...pass.uniforms, ...own };
    const tokens = tokenize(glsl + (strips?.vertex ?? ''));
    const uniforms = Object.entries(given).filter(
      ([name]) => tokens.includes(name) && (isOnce || !bySize.includes(name)),
    );
    const target =
      pass.target && BY_SIZE.includes(pass.target.textures[0]) ? { textures: pass.target.textures } : pass.target;
    return { glsl, uniforms: Object.fromEntries(uniforms), target, strips, isOnce: isOnce || undefined };
  });

  // Drops each texture that no shader reads, and each pass that fills only such textures.
  const isRead = (name: string): boolean =>
    passes.some(({ glsl, strips }) => (glsl + strips?.vertex).includes(`sampler2D ${name};`));
  const kept = passes.filter(({ target }) => !target || target.textures.some(isRead));
  const isUsed = (name: string): boolean => isRead(name) || kept.some(({ target }) => target?.textures.includes(name));
  const textures = Object.entries(program.textures)
    .filter(([name]) => isUsed(name))
    .map(([name, { data, format, width, height, isFiltered }]) => [
      name,
      BY_SIZE.includes(name) ? { format, isFiltered } : { format, width, height, isFiltered, data: data && [...data] },
    ]);
  return { passes: kept, textures: Object.fromEntries(textures), layer: program.layers.at(-1)! };
}
