// Records the programs that a GPU would run for a steady frame, and the pixels that each covers.
import { blend, createRenderer } from 'evenlight';
import { startCompiled } from './compiled.js';
import { HEIGHT, makeCanvas, paper, WIDTH, makeHost } from './peers.js';
import { around, pretendGpu } from './pretend-gpu.js';

const COLORS = ['#5b3df5', '#ff4f8b', '#ffc65c', '#27c7f0'];
const SILK = 'linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)';
const NIGHT = `${SILK}, #05060f`;
const MESH = { type: 'mesh', points: COLORS };
const TEXT = { textColor: 'white' };

const canvas = makeCanvas();
const ours = (gradient, options) => () => {
  const renderer = createRenderer(canvas, { flow: 0.4, ...options });
  return (time) => renderer.draw(gradient, { time });
};

/** A compiled file draws in the page's frames, and only once while it is paused. */
const compiled = (gradient, options) => async () => {
  const host = makeHost(WIDTH, HEIGHT);
  host.style.cssText += ';position:fixed;top:0';
  const animation = await startCompiled(host, gradient, { flow: 0.4, pixelRatio: 1, ...options });
  animation.pause();
  return async (time) => {
    animation.seek(time);
    await new Promise((resolve) => setTimeout(resolve, 1500));
    if (time > 1) animation.destroy();
  };
};

const ROWS = {
  paper: () => paper(COLORS),
  paperBorder: () => paper(COLORS, 'border'),
  paperDithering: () => paper(undefined, 'dithering'),
  linear: ours(SILK),
  mesh: ours(MESH),
  ...Object.fromEntries(['waves', 'marble', 'folds'].map((warp) => [warp, ours(SILK, { warp })])),
  ...Object.fromEntries(['aurora', 'rays', 'blobs'].map((glow) => [glow, ours(NIGHT, { glow })])),
  ...Object.fromEntries(['bayer', 'dots'].map((halftone) => [halftone, ours(SILK, { warp: 'waves', halftone })])),
  foldsText: ours(SILK, { warp: 'folds', ...TEXT }),
  auroraText: ours(NIGHT, { glow: 'aurora', ...TEXT }),
  edge: ours(`conic-gradient(${COLORS}, ${COLORS[0]})`, { glow: 'edge', glowRadius: 24 }),
  orb: ours(NIGHT, { glow: 'orb' }),
  border: ours(`conic-gradient(${COLORS}, ${COLORS[0]})`, { glow: 'border', glowRadius: 48, glowInset: 24 }),
  foldsScrim: ours(SILK, { warp: 'folds', scrim: 'navy', textArea: [0.1, 0.3, 0.5, 0.6] }),
  foldsTextArea: ours(SILK, { warp: 'folds', ...TEXT, textArea: [0.1, 0.3, 0.5, 0.6] }),
  foldsDots: ours(SILK, { warp: 'folds', halftone: 'dots' }),
  meshDots: ours(MESH, { halftone: 'dots' }),
  grid: ours({
    type: 'grid',
    columns: 4,
    points: [0, 1, 2, 3].flatMap((turn) => COLORS.map((_, index) => COLORS[(index + turn) % 4])),
  }),
  hardStops: ours('repeating-linear-gradient(teal 0 40px, gold 0 80px)', { warp: 'folds' }),
  fade: ours(blend(SILK, MESH, 0.5)),
  'compiled mesh': compiled(MESH),
  'compiled folds': compiled(SILK, { warp: 'folds' }),
  'compiled rays': compiled(NIGHT, { glow: 'rays' }),
  'compiled aurora': compiled(NIGHT, { glow: 'aurora' }),
  'compiled bayer': compiled(SILK, { warp: 'waves', halftone: 'bayer' }),
};

/** The compiler would guess how often Paper's loop over its colours runs. */
const withColorCount = (source) =>
  source.replace('uniform float u_colorsCount;', `const float u_colorsCount = ${COLORS.length}.;`);

export async function recordFrames(names) {
  const { prototype } = WebGL2RenderingContext;
  let [draws, rectangles] = [[], []];
  around(prototype, 'bufferData', function (run, target, data, usage) {
    if (target === this.ARRAY_BUFFER) rectangles = data;
    return run(target, data, usage);
  });
  const sourcesOf = new Map();
  around(prototype, 'linkProgram', function (run, program) {
    const shaders = this.getAttachedShaders(program);
    const ofType = (type) => shaders.find((shader) => this.getShaderParameter(shader, this.SHADER_TYPE) === type);
    sourcesOf.set(
      program,
      [this.VERTEX_SHADER, this.FRAGMENT_SHADER].map((type) => withColorCount(this.getShaderSource(ofType(type)))),
    );
    run(program);
  });
  pretendGpu(function (mode, first, vertices) {
    const sources = sourcesOf.get(this.getParameter(this.CURRENT_PROGRAM));
    // Four vertices are a patch, and there may be many.
    let covered = vertices === 4 ? 0 : 1;
    // The buffer starts with the whole viewport, which is no patch.
    for (let at = 4; vertices === 4 && at < rectangles.length; at += 4)
      covered += Math.abs((rectangles[at + 2] - rectangles[at]) * (rectangles[at + 3] - rectangles[at + 1])) / 4;
    const [, , width, height] = this.getParameter(this.VIEWPORT);
    draws.push({ sources, share: (covered * width * height) / (WIDTH * HEIGHT) });
  });
  const frames = [];
  for (const name of names) {
    const draw = await ROWS[name]();
    await draw(1);
    draws = [];
    await draw(2);
    frames.push(draws.splice(0));
  }
  return frames;
}
