// Single frames, warm and cold, beside the peers' own.
import { blend, createRenderer, mount } from 'evenlight';
import {
  angleOf,
  canvas2d,
  ENDS,
  flatColor,
  makeCanvas,
  makeHost,
  mountPaper,
  paper,
  PAPER_WARP_COLORS,
  pixi,
  readBack,
} from './peers.js';

const WARM_UP = 4;
const MESH_COLORS = ['#ff5e3a', '#ffd166', '#06d6a0', '#3a47d5'];

const SATURATED = Array(16).fill('#f00, #0f0, #00f, #ff0').join(', ');
const SPOT_COLORS = ['#ffb97a', '#1fddff', '#ffdbde', '#ff85ad', '#ffb58a', '#6b66ff', '#ff85a7'];

/** As mesh generators export them, with every spot on the move. */
function spots(frame) {
  const percent = (phase) => `${(50 + 48 * Math.sin(phase)).toFixed(2)}%`;
  const layers = SPOT_COLORS.map(
    (color, index) =>
      `radial-gradient(at ${percent(index * 2.4 + frame / 23)} ${percent(index * 1.1 + frame / 31)}, ${color}, transparent 50%)`,
  );
  return `${layers.join(', ')}, #ff99ee`;
}

const gridLines = (frame) =>
  `radial-gradient(at ${20 + (frame % 30)}% 20%, #7c3aed88, transparent 50%), radial-gradient(at 80% ${50 + (frame % 30)}%, #0ea5e988, transparent 50%),
  linear-gradient(#fff2 1px, transparent 0) 0 0 / 24px 24px, linear-gradient(90deg, #fff2 1px, transparent 0) 0 0 / 24px 24px, #0b1020`;

const linear = (frame, stops = ENDS) => ({ type: 'linear', angle: angleOf(frame), stops });
const mesh = (points) => ({ type: 'mesh', points, flow: 1, seed: 'bench' });
const warped = (warp) => ({ type: 'linear', angle: 150, stops: MESH_COLORS, warp, flow: 1 });
const glowing = (glow) => ({ type: 'layers', layers: [linear(12, MESH_COLORS)], color: '#05060f', glow, flow: 1 });
const EDGE = { type: 'conic', stops: [...MESH_COLORS, MESH_COLORS[0]], glow: 'edge', glowRadius: 24, flow: 1 };
/** In device pixels. */
const CARD = [720, 440];
const hues = (count, step) =>
  Array.from({ length: count }, (_, index) => `oklch(${60 + (index % 3) * 10}% 0.16 ${(index * step) % 360})`);
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];
const nextFrame = () => new Promise(requestAnimationFrame);

function evenlight(gradientAt, canvas = makeCanvas(), options = {}) {
  const renderer = createRenderer(canvas, options);
  const gl = canvas.getContext('webgl2');
  return (frame) => {
    renderer.draw(gradientAt(frame), { time: frame / 60 });
    readBack(gl);
  };
}

const underText = (gradientAt) => evenlight(gradientAt, makeCanvas(), { textColor: 'white' });

/** Every round runs each variant once, in a new order, so that none always follows a heavy one. */
async function interleave(variants, rounds) {
  const times = Object.fromEntries(Object.keys(variants).map((name) => [name, []]));
  for (let round = 0; round < WARM_UP + rounds; round++) {
    const order = Object.keys(variants).map((name) => [Math.random(), name]);
    for (const [, name] of order.sort(([a], [b]) => a - b)) {
      const start = performance.now();
      variants[name](round);
      if (round >= WARM_UP) times[name].push(performance.now() - start);
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]));
}

export async function frames({ rounds, rows }) {
  const manyStops = hues(64, 37).join(', ');
  const makers = {
    floor: () => flatColor(),
    canvas2d: () => canvas2d(false),
    canvas2dCpu: () => canvas2d(true),
    pixi: () => pixi(),
    paper: () => paper(MESH_COLORS),
    paperWarp: () => paper(PAPER_WARP_COLORS, 'warp'),
    paperBorder: () => paper(MESH_COLORS, 'border'),
    paperCard: () => paper(MESH_COLORS, 'border', makeHost(...CARD)),
    paperDithering: () => paper(undefined, 'dithering'),
    edge: () => evenlight(() => EDGE),
    edgeCard: () => evenlight(() => EDGE, makeCanvas(...CARD)),
    bayer: () => evenlight(() => ({ ...warped('waves'), halftone: 'bayer' })),
    dots: () => evenlight(() => ({ ...warped('waves'), halftone: 'dots' })),
    linear: () => evenlight(linear),
    manyStops: () => evenlight((frame) => `linear-gradient(${angleOf(frame)}deg in oklch, ${manyStops})`),
    saturated: () => evenlight((frame) => `linear-gradient(${angleOf(frame)}deg in oklch, ${SATURATED})`),
    radial: () => evenlight((frame) => ({ type: 'radial', center: [angleOf(frame) / 360, 0.4], stops: ENDS })),
    conic: () => evenlight((frame) => ({ type: 'conic', angle: angleOf(frame), stops: ENDS })),
    hardStop: () => evenlight((frame) => `linear-gradient(${angleOf(frame)}deg, teal 50%, gold 50%)`),
    stripes: () => evenlight((frame) => `repeating-linear-gradient(${angleOf(frame)}deg, teal 0 7px, gold 0 14px)`),
    transition: () =>
      evenlight((frame) =>
        blend(linear(frame), linear(frame + 9, ['navy', 'hotpink', 'gold']), ((frame % 50) + 1) / 52),
      ),
    crossFade: () =>
      evenlight((frame) => blend(linear(frame), { type: 'radial', stops: ['navy', 'gold'] }, ((frame % 50) + 1) / 52)),
    meshFade: () => evenlight((frame) => blend(linear(frame), mesh(MESH_COLORS), ((frame % 50) + 1) / 52)),
    spots: () => evenlight(spots),
    gridLines: () => evenlight(gridLines),
    ...Object.fromEntries(['waves', 'marble', 'folds'].map((warp) => [warp, () => evenlight(() => warped(warp))])),
    ...Object.fromEntries(['aurora', 'rays', 'blobs'].map((glow) => [glow, () => evenlight(() => glowing(glow))])),
    linearText: () => underText(linear),
    meshText: () => underText(() => mesh(MESH_COLORS)),
    wavesText: () => underText(() => warped('waves')),
    foldsText: () => underText(() => warped('folds')),
    auroraText: () => underText(() => glowing('aurora')),
    mesh4: () => evenlight(() => mesh(MESH_COLORS)),
    mesh16: () => evenlight(() => mesh(hues(16, 67))),
  };
  const variants = {};
  for (const [name, make] of Object.entries(makers)) {
    if (!rows || name === 'floor' || rows.includes(name)) variants[name] = await make();
  }
  return interleave(variants, rounds);
}

export function sizes({ rounds }) {
  const atScale = (scale) => evenlight(linear, makeCanvas(1920 * scale, 1080 * scale));
  return interleave({ size1: atScale(1), size2: atScale(2), size4: atScale(4) }, rounds);
}

/** Both are on screen in turn, and each frame is timed until the browser starts the next. */
export async function onScreen({ rounds }) {
  const [canvasHost, mountHost] = [makeHost(), makeHost()];
  const mounted = mount(mountHost, linear(0));
  await mounted.ready;
  const variants = [
    {
      name: 'visibleCanvas',
      host: canvasHost,
      times: [],
      draw: evenlight(linear, canvasHost.appendChild(makeCanvas())),
    },
    { name: 'mounted', host: mountHost, times: [], draw: (frame) => mounted.set(linear(frame)) },
  ];
  for (let block = 0; block < 6; block++) {
    const variant = variants[block % 2];
    for (const { host } of variants) host.style.visibility = host === variant.host ? 'visible' : 'hidden';
    for (let frame = 0; frame < WARM_UP + rounds / 3; frame++) {
      const start = performance.now();
      await variant.draw(frame);
      await nextFrame();
      if (frame >= WARM_UP) variant.times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(variants.map(({ name, times }) => [name, median(times)]));
}

/** `ready` waits for the GPU. A ratio that is given keeps a moving picture at full size, as the peers' are. */
const mountAndWait = (host, gradient) => mount(host, gradient, { pixelRatio: 1 }).ready;

const STARTERS = {
  firstLinear: (host) => mountAndWait(host, linear(0)),
  firstMesh: (host) => mountAndWait(host, mesh(MESH_COLORS)),
  firstPixi: async (host) => (await pixi(host.appendChild(makeCanvas())))(0),
  firstPaper: async (host) => readBack((await mountPaper(host, MESH_COLORS)).canvasElement.getContext('webgl2')),
};

export async function firstFrame(name) {
  const host = makeHost();
  await nextFrame();
  const start = performance.now();
  await STARTERS[name](host);
  return performance.now() - start;
}
