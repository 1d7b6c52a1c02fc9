// A plan on the GPU: its tables, its packed numbers and its draws. Each moving gradient has its own.
import { isSameList, type Vec4 } from '../maths/numbers.ts';
import { CREST_WIDTH } from '../maths/warp.ts';
import { canvasSizeOf, cellSizeOf, GRAIN_SIZE, type Layer, type Plan } from '../resolve/plan.ts';
import type { HalftonePass } from './halftone-pass.ts';
import { copyRows, packExtra, rowsOfGlow } from './pack.ts';
import { drawCanvas } from './paint-pass.ts';
import type { Painter, Place } from './painter.ts';
import type { CachePass, ColorCache, Pass } from './program.ts';
import type { StripPass } from './strip-pass.ts';
import type { Tables } from './table-pass.ts';

export interface Runner {
  /** Takes a plan, or keeps the one that it has. False while a program for it is being linked. */
  load(plan: Plan): boolean;
  /**
   * Paints the plan as of its last update, by default at the canvas's bottom left. `rectangle` is counted from there.
   * It may be a band of the picture, which starts at `firstRow`.
   */
  draw(rectangle?: Vec4, firstRow?: number): void;
  destroy(): void;
}

/** Plans that agree in these have the same draws, and differ only in numbers. */
function signatureOf(plan: Plan): unknown[] {
  const { width, height, box, atCorners, colorSpace, dither, grain, tone, stacks, warps, glows } = plan;
  const signature: unknown[] = [
    width,
    height,
    box.width,
    box.height,
    atCorners,
    colorSpace,
    dither,
    grain,
    !!tone,
    plan.fadeSpace,
    plan.pointer,
  ];
  // A table may hold the curve, but not in a cross-fade.
  if (tone && stacks.length === 1) signature.push(...tone.curve);
  if (tone?.area) signature.push(...tone.area.rectangle, ...tone.area.falloff, tone.area.grainOutside);
  for (const { layers } of stacks) signature.push(layers.length);
  for (const layer of plan.layers) {
    const { fill, warp, glow, isGrouped, screen } = layer;
    signature.push(layer.type === 'mesh' ? layer.points : fill, isGrouped, warps.indexOf(warp!), glows.indexOf(glow!));
    signature.push(screen?.look, screen?.cell);
  }
  for (const { shears, folds } of warps) signature.push(shears.length, folds.length);
  for (const { forms } of glows)
    signature.push(forms.length, ...forms.flatMap(({ look, rows }) => [look, rows.length]));
  return signature;
}

/** The uniforms that hold moving rows: those of the plan's warp and of its glow, where it has just one, and its pointer's. */
const MOVING = ['warpData', 'glowData', 'pointerData'];
const movingRowsOf = ({ warps, glows, pointer }: Plan): (number[][] | undefined)[] => [
  warps.length === 1 ? warps[0].rows : undefined,
  glows.length === 1 ? rowsOfGlow(glows[0]) : undefined,
  pointer?.rows,
];

export function createRunner(painter: Painter): Runner {
  const { gl, features, shaders } = painter;

  let tablePass: CachePass<Tables> | undefined;
  let fieldPass: CachePass | undefined;
  let halftonePass: HalftonePass | undefined;
  let stripPass: StripPass | undefined;
  /** The draws hold these arrays, so a new plan of the same signature just writes to them. */
  const numbers = { origin: [0, 0], toneCurve: [0, 0, 0, 0] };
  let passes:
    | {
        signature: unknown[];
        caches: Pick<ColorCache, 'run'>[];
        draws: Pass[];
        all: Pass[];
        whole: Vec4;
        moving: Record<string, Float32Array>;
        uploadBlocks?(plan: Plan): void;
      }
    | undefined;
  let loaded: { plan: Plan; rows: (number[][] | undefined)[] } | undefined;
  let place: (Place & { firstRow: number }) | undefined;

  const hasStrip = (plan: Plan): boolean =>
    !!plan.glows[0]?.forms[0].look.strip && (stripPass ??= features.glows!.createPass(painter)).suits(plan);

  function listPasses(plan: Plan, signature: unknown[]): NonNullable<typeof passes> {
    const [{ layers }, area, toUnits] = [plan, plan.tone?.area, plan.warps[0]?.toUnits];
    const strip = hasStrip(plan) ? stripPass!.load(plan) : undefined;
    const isMesh = ({ type }: Layer): boolean => type === 'mesh';
    const tables = layers.every(isMesh)
      ? undefined
      : (tablePass ??= features.createTablePass!(painter)).load(plan, numbers);
    const fields = layers.some(isMesh)
      ? (fieldPass ??= features.createFieldPass!(painter)).load(plan, numbers)
      : undefined;
    const halftones = layers.some(({ screen }) => screen)
      ? (halftonePass ??= features.halftones!.createPass(painter)).load(plan)
      : undefined;
    const caches = [tables, fields].filter((cache) => !!cache);
    const packed = layers.map((layer) => (isMesh(layer) ? fields : tables)!.pack(layer));
    const uniforms = {
      ...numbers,
      ...tables?.uniforms,
      ...fields?.uniforms,
      ...halftones?.uniforms,
      loneLayer: packed[layers.length - 1],
      loneExtra: packExtra(layers[layers.length - 1]),
      ...(toUnits && { toPixels: [1 / toUnits[0], 1 / toUnits[1], 1 / (CREST_WIDTH * toUnits[0])] }),
      ...strip?.uniforms,
      layerCount: layers.length,
      pictureSize: [plan.width, plan.height],
      grainSize: plan.grain * GRAIN_SIZE,
      ...(area && {
        textArea: area.rectangle,
        textFalloff: area.falloff,
        grainOutside: area.grainOutside * GRAIN_SIZE,
      }),
    };
    const moving = Object.fromEntries(
      movingRowsOf(plan).flatMap((rows, index) => (rows ? [[MOVING[index], new Float32Array(4 * rows.length)]] : [])),
    );
    const paints = [...(strip ? [strip.draw] : []), ...drawCanvas(plan, features, caches, uniforms, strip?.variant)];
    if (Object.keys(moving).length) for (const draw of paints) draw.moving = moving;
    const cellSize = cellSizeOf(plan);
    const draws = cellSize > 1 ? halftonePass!.byCells(plan, paints[0], cellSize) : paints;
    const whole: Vec4 = [0, 0, ...canvasSizeOf(plan)];
    const all = [...caches.flatMap(({ draws }) => draws), ...draws];
    const uploadBlocks =
      layers.length > 1 ? (painter.blocks ??= features.createBlocks!(gl)).load(plan, packed) : undefined;
    return { signature, caches: halftones ? [...caches, halftones] : caches, draws, all, whole, moving, uploadBlocks };
  }

  return {
    load(plan) {
      if (plan !== loaded?.plan) {
        const signature = [...signatureOf(plan), hasStrip(plan)];
        const isSame = !!passes && isSameList(signature, passes.signature);
        if (!isSame || (plan.tone && !isSameList(plan.tone.curve, numbers.toneCurve))) painter.invalidate();
        if (!isSame) {
          // It may refuse the plan, after the caches have let go of the last.
          passes = loaded = place = undefined;
          passes = listPasses(plan, signature);
        }
        Object.assign(numbers.toneCurve, plan.tone?.curve);
        loaded = { plan, rows: movingRowsOf(plan) };
      }
      // Every program is asked for, so that they link side by side.
      return passes!.all.reduce((isReady, draw) => shaders.request(draw) && isReady, true);
    },
    draw(scissor = passes!.whole, firstRow = 0) {
      const { caches, draws, whole, moving, uploadBlocks } = passes!;
      if (place?.firstRow !== firstRow || !isSameList(scissor, place.scissor)) {
        const top = scissor[1] + scissor[3] + firstRow;
        const inset = loaded!.plan.atCorners ? 0.5 : 0;
        place = { firstRow, scissor, viewport: [scissor[0], top - whole[3], whole[2], whole[3]] };
        Object.assign(numbers.origin, [scissor[0] + inset, top - inset]);
        painter.invalidate();
      }
      uploadBlocks?.(loaded!.plan);
      loaded!.rows.forEach((rows, index) => rows && copyRows(rows, moving[MOVING[index]]));
      for (const cache of caches) cache.run();
      for (const draw of draws) painter.run(draw, place);
    },
    destroy() {
      for (const pass of [tablePass, fieldPass, halftonePass, stripPass]) pass?.destroy();
    },
  };
}
