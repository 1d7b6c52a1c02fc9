// Single frames as ratios to peers: warm, at larger sizes, on screen, and the first in a new browser.
import { median } from './browser.js';

/** A key from in-page/frames.js, its label, and the keys that it is compared with. */
const ROWS = [
  ['floor', 'flat colour'],
  ['canvas2d', 'Canvas 2D', 'floor'],
  ['canvas2dCpu', 'Canvas 2D on the CPU', 'floor'],
  ['pixi', 'PixiJS', 'floor'],
  ['paper', 'Paper mesh', 'floor'],
  ['paperWarp', 'Paper warp', 'floor'],
  ['paperBorder', 'Paper pulsingBorder', 'floor'],
  ['paperCard', 'Paper pulsingBorder on a card'],
  ['paperDithering', 'Paper dithering', 'floor'],
  ['linear', 'linear', 'floor', 'canvas2d', 'pixi'],
  ['manyStops', '64 stops in oklch, as text', 'floor'],
  ['saturated', '64 saturated stops, as text', 'floor'],
  ['radial', 'radial', 'floor'],
  ['conic', 'conic', 'floor'],
  ['hardStop', 'one hard stop', 'floor'],
  ['stripes', '7 px stripes', 'floor'],
  ['transition', 'transition, like gradients', 'linear'],
  ['crossFade', 'cross-fade, unlike gradients', 'linear'],
  ['meshFade', 'cross-fade, linear to mesh', 'floor'],
  ['spots', 'seven moving spots', 'floor'],
  ['gridLines', 'grid lines under two spots', 'floor'],
  ['mesh4', 'mesh of 4', 'paper'],
  ['mesh16', 'mesh of 16', 'mesh4'],
  ['waves', 'waves', 'paper'],
  ['folds', 'folds', 'paper'],
  ['marble', 'marble', 'paperWarp'],
  ['aurora', 'aurora', 'folds'],
  ['rays', 'rays', 'folds'],
  ['blobs', 'blobs', 'folds'],
  ['edge', 'edge', 'paperBorder'],
  ['edgeCard', 'edge on a card', 'paperCard'],
  ['bayer', 'bayer on waves', 'paperDithering'],
  ['dots', 'dots on waves', 'paper'],
  ['linearText', 'linear with textColor', 'linear'],
  ['meshText', 'mesh of 4 with textColor', 'mesh4'],
  ['wavesText', 'waves with textColor', 'waves'],
  ['foldsText', 'folds with textColor', 'folds'],
  ['auroraText', 'aurora with textColor', 'aurora'],
  ['size1', 'linear at 1920x1080'],
  ['size2', 'linear at 4 times the pixels', 'size1'],
  ['size4', 'linear at 16 times the pixels', 'size1'],
  ['visibleCanvas', 'createRenderer on screen'],
  ['mounted', 'mount on screen', 'visibleCanvas'],
  ['firstPixi', 'first frame, PixiJS'],
  ['firstPaper', 'first frame, Paper'],
  ['firstLinear', 'first frame, linear', 'firstPixi', 'firstPaper'],
  ['firstMesh', 'first frame, mesh', 'firstPixi', 'firstPaper'],
];
const COLD_STARTS = 5;
// Without the last two, every frame on screen would take at least one sixtieth of a second.
const FLAGS = ['--max-active-webgl-contexts=32', '--disable-gpu-vsync', '--disable-frame-rate-limit'];

export const FRAME_SECTIONS = ['frames', 'sizes', 'onScreen', 'firstFrame'];

export async function measureFrames(inBrowser, { wants, rounds, rows }) {
  const run = (name, argument) =>
    inBrowser({ flags: FLAGS, width: 1920, height: 1080, path: '/?isolated' }, (page) =>
      page.evaluate(async (name, value) => (await import('/bench/frames.js'))[name](value), name, argument),
    );
  const times = {};
  for (const [section, share] of Object.entries({ frames: 1, sizes: 0.25, onScreen: 1 })) {
    if (wants(section)) Object.assign(times, await run(section, { rounds: Math.ceil(rounds * share), rows }));
  }
  const starts = ROWS.filter(([key]) => wants('firstFrame') && key.startsWith('first')).map(([key]) => [key, []]);
  for (let round = 0; round < COLD_STARTS; round++) {
    for (const [key, list] of starts) list.push(await run('firstFrame', key));
  }
  for (const [key, list] of starts) times[key] = median(list);

  for (const [key, label, ...peers] of ROWS.filter(([key]) => key in times)) {
    const ratios = peers
      .filter((peer) => peer in times)
      .map((peer) => `${(times[key] / times[peer]).toPrecision(3)}x ${ROWS.find(([key]) => key === peer)[1]}`);
    console.log(`${label.padEnd(32)}${times[key].toFixed(1).padStart(7)} ms   ${ratios.join('; ')}`);
  }
}
