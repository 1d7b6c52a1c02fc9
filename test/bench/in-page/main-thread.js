// Moving pictures on a pretend GPU, whose script and garbage ../main-thread.js measures from outside.
import { mount } from 'evenlight';
import { startCompiled } from './compiled.js';
import { makeHost, mountPaper } from './peers.js';
import { pretendGpu } from './pretend-gpu.js';

const COLORS = ['#5b3df5', '#ff4f8b', '#ffc65c', '#27c7f0'];
const STOPS = '#3d2bd9, #ff4f8b, #ffc65c';
const SILK = `linear-gradient(135deg, ${STOPS})`;
const NIGHT = `${SILK}, #05060f`;
const RING = `conic-gradient(${STOPS}, #3d2bd9)`;
const MESH = { type: 'mesh', points: COLORS, flow: 0.5 };

const gridOf = (columns) => ({
  type: 'grid',
  columns,
  points: Array.from(
    { length: columns ** 2 },
    (_, index) => COLORS[((index % columns) + Math.floor(index / columns)) % 4],
  ),
});

const fullScreen = () => makeHost(innerWidth, innerHeight);
const flowing = (gradient, options) => () => mount(fullScreen(), gradient, { flow: 0.4, ...options });

function cards() {
  for (let index = 0; index < 12; index++) {
    const card = document.body.appendChild(document.createElement('div'));
    card.style.cssText = 'float:left;margin:8px;width:220px;height:140px';
    const stops = [0, 60, 140].map((turn) => `hsl(${30 * index + turn} 90% 60%)`);
    mount(card, `linear-gradient(135deg, ${stops})`, { warp: 'waves', flow: 0.4 });
  }
}

/** The page's own loop, which calls `action` with a time in seconds. */
function onEveryFrame(action) {
  requestAnimationFrame(function onFrame(time) {
    requestAnimationFrame(onFrame);
    action(time / 1000);
  });
}

const following = (gradient, options, name, transition) => () => {
  const mounted = flowing(gradient, options)();
  onEveryFrame((time) => mounted.update({ [name]: 0.6 + 0.3 * Math.sin(5 * time) }, transition));
};

const pointing = (gradient, options) => () => {
  const host = fullScreen();
  mount(host, gradient, { pointer: 0.6, ...options });
  onEveryFrame((time) => {
    const [clientX, clientY] = [700 + 400 * Math.cos(3 * time), 450 + 300 * Math.sin(2 * time)];
    host.dispatchEvent(new PointerEvent('pointermove', { clientX, clientY }));
  });
};

const compiled = (gradient, options) => () => startCompiled(fullScreen(), gradient, options);

const ROWS = {
  paper: async () => (await mountPaper(fullScreen(), COLORS)).setSpeed(1),
  mesh: flowing(MESH),
  grid: flowing(gridOf(4)),
  largeGrid: flowing(gridOf(16)),
  ...Object.fromEntries(['waves', 'marble', 'folds'].map((warp) => [warp, flowing(SILK, { warp })])),
  ...Object.fromEntries(['aurora', 'rays', 'blobs'].map((glow) => [glow, flowing(NIGHT, { glow })])),
  edge: flowing(RING, { glow: 'edge' }),
  edgeCard: () => mount(makeHost(360, 220), RING, { glow: 'edge', flow: 0.4 }),
  ...Object.fromEntries(['bayer', 'dots'].map((halftone) => [halftone, flowing(SILK, { warp: 'waves', halftone })])),
  radialFolds: flowing(`radial-gradient(${STOPS})`, { warp: 'folds' }),
  conicRays: flowing(RING, { glow: 'rays' }),
  meshBlobs: flowing(MESH, { glow: 'blobs' }),
  foldsText: flowing(SILK, { warp: 'folds', textColor: 'white' }),
  auroraText: flowing(NIGHT, { glow: 'aurora', textColor: 'white' }),
  cycle: () => mount(fullScreen(), SILK).cycle([SILK, MESH]),
  likeCycle: () => mount(fullScreen(), SILK).cycle([SILK, `linear-gradient(40deg, ${COLORS})`]),
  colorFade: () =>
    mount(fullScreen(), SILK, { warp: 'folds', flow: 0.4 }).cycle([
      SILK,
      `linear-gradient(135deg, ${COLORS.slice(1)})`,
    ]),
  meshFade: () => mount(fullScreen(), MESH).cycle([MESH, { ...MESH, points: COLORS.toReversed() }]),
  compiledMesh: compiled(MESH),
  compiledFolds: compiled(SILK, { warp: 'folds', flow: 0.4 }),
  cards,
  pointer: pointing(SILK, { warp: 'folds', flow: 0.4 }),
  updateGlow: following(NIGHT, { glow: 'aurora' }, 'glowAmount', { duration: 120 }),
  updateAtOnce: following(NIGHT, { glow: 'aurora' }, 'glowAmount'),
  updateWarp: following(SILK, { warp: 'folds' }, 'warpAmount', { duration: 120 }),
};

/** In milliseconds. Draws that are closer than this belong to one picture. */
const PICTURE_GAP = 6;
let pictures = 0;

export const countPictures = () => pictures;

export async function start(row) {
  let lastDraw = 0;
  pretendGpu(() => {
    const now = Math.round(performance.now());
    if (now - lastDraw > PICTURE_GAP) pictures++;
    lastDraw = now;
  });
  await ROWS[row]();
}
