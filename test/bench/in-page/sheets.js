// Contact sheets. Each has a row for each palette, and a column for each painter.
import Color from 'colorjs.io';
import { createRenderer, toCSS } from 'evenlight';
import { leastRatio } from '../../support/contrast.js';
import { makeCanvas, makeHost, mountPaper } from './peers.js';
import { getShaderColorFromString } from '@paper-design/shaders';

const PALETTES = [
  '#ff7a59 #e8397f #26a7dc #22d9a9',
  '#833ab4 #fd1d1d #fcb045',
  '#06142e #7b4dff #0aa6c9 #2cf5a8 #06142e',
  '#ffffff #ffb02e #ff4d1f #1a0612',
  '#ffd3e4 #fff0c2 #b9f2e2 #c3cbff',
  '#1447ff #ffe14d',
  '#0f2027 #203a43 #2c5364',
  '#ff0000 #ffff00 #00ff00 #00ffff #0000ff #ff00ff',
  '#ff2d55 #14e88a',
  '#fdfbfb #dfe3ea',
  '#a960ee #ff333d #90e0ff #ffcb57',
  '#000428 #004e92',
].map((palette) => palette.split(' '));
const GLOW_PALETTES = [
  '#3a29ff #2cf5a8 #b14dff',
  '#ff2d8a #7c3aed #12b5e5',
  '#ffb02e #ff4d1f #ff2d8a',
  '#00e5a0 #00b3ff',
  '#ffd3e4 #fff0c2 #b9f2e2 #c3cbff',
  '#1447ff #7fd4ff',
  '#ff0000 #ffff00 #00ff00 #00ffff #0000ff #ff00ff',
  '#8a94a6 #c9d2e3',
].map((palette) => palette.split(' '));
const ANGLES = [150, 110, 180, 135, 90, 160];
const GAP = 3;

function showSheet(palettes, painters, width, height) {
  const sheet = makeCanvas(painters.length * (width + GAP), palettes.length * (height + GAP));
  const context = sheet.getContext('2d');
  palettes.forEach((colors, row) =>
    painters.forEach((paint, column) =>
      context.drawImage(paint(colors, row), column * (width + GAP), row * (height + GAP)),
    ),
  );
  document.body.style.margin = 0;
  document.body.replaceChildren(sheet);
  return { width: sheet.width, height: sheet.height };
}

function painterFor(width, height, options) {
  const canvas = makeCanvas(width, height);
  const renderer = createRenderer(canvas, options);
  return (gradient, time) => (renderer.draw(gradient, { time }), canvas);
}

/** Waves, marble and folds at each moment, then Paper's mesh, warp and grain gradient. */
export async function warps(width, height, times) {
  const canvas = makeCanvas(width, height);
  const renderer = createRenderer(canvas, { flow: 0.4, smooth: true });
  const painters = ['waves', 'marble', 'folds'].flatMap((warp) =>
    times.map((time) => (stops, row) => {
      renderer.draw({ type: 'linear', angle: ANGLES[row % ANGLES.length], stops, warp }, { time });
      return canvas;
    }),
  );
  for (const look of ['mesh', 'warp', 'grain']) {
    const paper = await mountPaper(makeHost(width, height), PALETTES[0], look);
    painters.push((colors) => {
      paper.setUniforms({ u_colors: colors.map(getShaderColorFromString), u_colorsCount: colors.length });
      paper.setFrame(5000);
      return paper.canvasElement;
    });
  }
  return showSheet(PALETTES, painters, width, height);
}

/** Each glow on a dark page, and then on a light one. */
export function glows(width, height) {
  const paint = painterFor(width, height, { flow: 0.4 });
  const painters = ['#05060f', 'white'].flatMap((color) =>
    ['aurora', 'rays', 'blobs'].map(
      (glow) => (stops, row) =>
        paint({ type: 'layers', layers: [{ type: 'linear', angle: 90, stops }], color, glow, seed: row }, 9 * row),
    ),
  );
  return showSheet(GLOW_PALETTES, painters, width, height);
}

/** A screen, a card, a pill and a circle: on a dark page at three amounts, and then on a light one. */
export function edges(width, height) {
  const shapes = [
    [width, height, 0],
    [0.8 * width, 0.7 * height, 16],
    [0.85 * width, 44, 99],
    [0.8 * height, 0.8 * height, 999],
  ];
  const context = makeCanvas(width, height).getContext('2d');
  const painters = ['#05060f', 'white'].flatMap((page) =>
    shapes.map(([across, down, glowRadius]) => {
      const paint = painterFor(across, down, { glow: 'edge', glowRadius, flow: 0.4 });
      return (stops, row) => {
        context.fillStyle = page;
        context.fillRect(0, 0, width, height);
        const gradient = {
          type: 'conic',
          stops: [...stops, stops[0]],
          seed: row,
          glowAmount: [0.5, 1, 0.5, 0.15][row % 4],
        };
        context.drawImage(paint(gradient, row), Math.round((width - across) / 2), Math.round((height - down) / 2));
        return context.canvas;
      };
    }),
  );
  return showSheet(GLOW_PALETTES, painters, width, height);
}

/** An orb as its level rises, on a dark page and then on a light one. */
export function orbs(width, height) {
  const paint = painterFor(width, height, { glow: 'orb', flow: 0.5 });
  const painters = ['#05060f', 'white'].flatMap((color) =>
    [0, 0.3, 0.6, 1].map(
      (glowAmount) => (stops, seed) =>
        paint(
          { type: 'layers', layers: [{ type: 'linear', angle: 135, stops }], color, glowAmount, seed },
          3 * glowAmount,
        ),
    ),
  );
  return showSheet(GLOW_PALETTES, painters, width, height);
}

/** Two moments of a border and then Paper's, on a dark page and then on a light one. */
export async function borders(width, height) {
  const context = makeCanvas(width, height).getContext('2d');
  const paint = painterFor(width, height, { glow: 'border', glowInset: 20, glowRadius: 40, flow: 0.4 });
  const paper = await mountPaper(makeHost(width, height), GLOW_PALETTES[0], 'border');
  const ours = (time) => (stops, seed) =>
    paint({ type: 'conic', stops: [...stops, stops[0]], seed, glowAmount: seed % 2 ? 1 : 0.5 }, time);
  function papers(colors) {
    paper.setUniforms({
      u_colors: colors.slice(0, 5).map(getShaderColorFromString),
      u_colorsCount: Math.min(colors.length, 5),
    });
    paper.setFrame(5000);
    return paper.canvasElement;
  }
  const painters = ['#05060f', 'white'].flatMap((page) =>
    [ours(0), ours(1), papers].map((painter) => (stops, row) => {
      Object.assign(context, { fillStyle: page }).fillRect(0, 0, width, height);
      context.drawImage(painter(stops, row), 0, 0);
      return context.canvas;
    }),
  );
  return showSheet(GLOW_PALETTES.slice(0, 4), painters, width, height);
}

/** Each halftone with folds, with waves in two colours, on a mesh, and in a glow. */
export function halftones(width, height) {
  const painters = ['bayer', 'dots'].flatMap((halftone) => {
    const paint = painterFor(width, height, { halftone, flow: 0.4 });
    return [
      (stops, seed) => paint({ type: 'linear', angle: 135, stops: ['#0b0620', ...stops], warp: 'folds', seed }),
      (stops, seed) => paint({ type: 'linear', angle: 160, stops: ['#0b0620', stops[1]], warp: 'waves', seed }),
      (points, seed) => paint({ type: 'mesh', points: [...points, 'white'], seed }),
      (stops, seed) =>
        paint({
          type: 'layers',
          layers: [{ type: 'linear', angle: 90, stops }],
          color: '#05060f',
          glow: ['aurora', 'blobs', 'rays'][seed % 3],
          seed,
        }),
    ];
  });
  return showSheet(GLOW_PALETTES, painters, width, height);
}

/** Rays from four sources, and a mesh with less and less swirl. */
export function controls(width, height) {
  const paint = painterFor(width, height, { flow: 0.4 });
  const rays = (glowOrigin) => (stops, seed) =>
    paint({
      type: 'layers',
      layers: [{ type: 'radial', center: glowOrigin, stops }],
      color: '#05060f',
      glow: 'rays',
      glowOrigin,
      seed,
    });
  const mesh = (swirl) => (points, seed) => paint({ type: 'mesh', points, swirl, seed });
  const origins = [
    [0.5, 0.5],
    [0.15, 0.2],
    [0.5, 1],
    [1.2, -0.2],
  ];
  return showSheet(GLOW_PALETTES, [...origins.map(rays), ...[1, 0.4, 0].map(mesh)], width, height);
}

/** Each palette as it is. Then under white text and under black: ours, and the lightest veil that reaches 4.5. */
export function text(width, height) {
  const context = makeCanvas(width, height).getContext('2d', { willReadFrequently: true });
  const read = () => context.getImageData(0, 0, width, height);
  const chromas = {};
  const measured = (name, paint) => (stops, row) => {
    context.drawImage(paint({ type: 'linear', angle: ANGLES[row % ANGLES.length], stops, warp: 'waves' }), 0, 0);
    const { data } = read();
    for (let at = 0; at < data.length; at += 4 * 97) {
      const [, a, b] = new Color(
        'srgb',
        [0, 1, 2].map((channel) => data[at + channel] / 255),
      ).to('oklab').coords;
      (chromas[name] ??= []).push(Math.hypot(a, b));
    }
    return context.canvas;
  };
  const plain = painterFor(width, height);
  const veiled = (level) => (gradient) => {
    for (let opacity = 0; opacity <= 1; opacity += 0.01) {
      context.drawImage(plain(gradient), 0, 0);
      context.fillStyle = `rgb(${Array(3).fill(255 - level)},${opacity})`;
      context.fillRect(0, 0, width, height);
      if (leastRatio(read(), [level, level, level]) >= 4.5) break;
    }
    return context.canvas;
  };
  const painters = Object.entries({ white: 255, black: 0 }).flatMap(([textColor, level]) => [
    measured(`ours under ${textColor}`, painterFor(width, height, { textColor })),
    measured(`a veil under ${textColor}`, veiled(level)),
  ]);
  const size = showSheet(PALETTES, [measured('as they are', plain), ...painters], width, height);
  const means = Object.entries(chromas).map(
    ([name, all]) => `${name} ${(all.reduce((a, b) => a + b) / all.length).toFixed(3)}`,
  );
  return { ...size, note: `mean Oklab chroma: ${means.join(', ')}` };
}

/** Heroes in warm palettes: as they are, toned all over, and toned around their text. */
export function heroes(width, height) {
  const context = makeCanvas(width, height).getContext('2d');
  const areas = [
    [0.07, 0.34, 0.5, 0.62],
    [0.29, 0.36, 0.72, 0.64],
  ];
  const hero = (options, [left, top] = options.textArea) => {
    const paint = painterFor(width, height, options);
    return (stops, row) => {
      context.drawImage(
        paint({ type: 'linear', angle: 135, stops, warp: row % 2 ? 'waves' : 'folds', seed: row }),
        0,
        0,
      );
      context.fillStyle = 'white';
      context.font = `bold ${height / 8}px sans-serif`;
      context.fillText('Made to glow', left * width, (top + 0.12) * height, 0.43 * width);
      context.font = `${height / 20}px sans-serif`;
      context.fillText('A line of smaller text below it', left * width, (top + 0.25) * height, 0.43 * width);
      return context.canvas;
    };
  };
  const painters = [
    hero({}, areas[0]),
    hero({ textColor: 'white' }, areas[0]),
    ...areas.map((textArea) => hero({ textColor: 'white', textArea })),
  ];
  const palettes = [
    '#3d2bd9 #ff4f8b #ffc65c',
    '#ff4d1f #ffb454 #ffe14d',
    '#ffb454 #ffb454',
    '#ff7a59 #e8397f #ffd166',
    '#ffe14d #ff8a3d #ff2d8a',
  ];
  return showSheet(
    palettes.map((palette) => palette.split(' ')),
    painters,
    width,
    height,
  );
}

const look = (stops, rest) => ({ type: 'linear', angle: 135, stops: stops.split(' '), smooth: true, ...rest });
const sky = (stops, glow, color, angle, rest) => ({
  type: 'layers',
  layers: [look(stops, { angle })],
  glow,
  color,
  ...rest,
});
const RING = { type: 'conic', stops: ['#ff4f8b', '#ffb454', '#27c7f0', '#9b6bff', '#ff4f8b'] };
const PICTURES = {
  waves: look('#0636a8 #12b5e5 #d9fff0', { warp: 'waves', seed: 2 }),
  marble: look('#fff3d6 #ffb02e #ff4d1f #1a0612', { warp: 'marble' }),
  folds: look('#3d2bd9 #a238ee #ff4f8b #ffc65c', { warp: 'folds' }),
  mesh: { type: 'mesh', points: ['#5b3df5', '#ff4f8b', '#ffc65c', '#27c7f0'], seed: 2 },
  aurora: sky('#3a29ff #2cf5a8 #b14dff', 'aurora', '#05060f', 90),
  rays: sky('#c9f7ff #1e90ff #3a29ff', 'rays', '#020818', 180),
  blobs: sky('#ff2d8a #7c3aed #12b5e5', 'blobs', '#07051a', 120),
  edge: { type: 'layers', layers: [RING], color: '#05060f', glow: 'edge', glowAmount: 1, glowScale: 1.6 },
  orb: sky('#27e0f0 #6a5cff #ff4f9b', 'orb', '#05060f', 135),
  border: {
    type: 'layers',
    layers: [RING],
    color: '#05060f',
    glow: 'border',
    glowInset: 20,
    glowRadius: 36,
    glowAmount: 0.8,
  },
  bayer: look('#0b0620 #5b3df5 #ff4f8b #ffc65c', { warp: 'folds', halftone: 'bayer' }),
  bayerGlow: sky('#3a29ff #2cf5a8 #b14dff', 'aurora', '#05060f', 90, { halftone: 'bayer', halftoneSize: 2 }),
  dots: look('#fff3d6 #ff4f8b #1447ff', { warp: 'waves', halftone: 'dots' }),
  dotsGlow: sky('#ffd166 #ff4d1f', 'rays', '#14040a', 180, { halftone: 'dots', halftoneSize: 6 }),
};

/** For the docs. Each row names its pictures, with spaces between. */
export function pictures(width, height, ...rows) {
  const paint = painterFor(width, height, { dither: false });
  const painters = rows[0].split(' ').map((_, column) => (row) => paint(PICTURES[row.split(' ')[column]]));
  const size = showSheet(rows, painters, width, height);
  return { width: size.width - GAP, height: size.height - GAP };
}

export function readme(width, height) {
  const size = pictures(width, height, 'folds marble mesh', 'aurora rays blobs', 'edge bayer dots');
  // Under them, CSS's mix and ours.
  const strips = document.body.appendChild(document.createElement('div'));
  strips.style.cssText = `display:grid;grid:30px 30px/repeat(3,${width}px);gap:0 ${GAP}px`;
  const pairs = ['#ff2d55, #14e88a', '#1447ff, #ffe14d', '#ff00cc, #00e5ff'].map(
    (pair) => `linear-gradient(90deg, ${pair})`,
  );
  for (const background of [...pairs, ...pairs.map((pair) => toCSS(pair))])
    strips.appendChild(document.createElement('div')).style.background = background;
  document.body.firstChild.style.display = 'block';
  return { width: size.width, height: size.height + GAP + 60 };
}
