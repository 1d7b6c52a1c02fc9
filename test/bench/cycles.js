// A real GPU's compiler estimates each draw of a steady 1080p frame, and each counts by its pixels.
import { FAMILIES, openCompiler } from './gpu-compiler.js';

/** A key from in-page/cycles.js, and its goal as a share of Paper's mesh on the laptop. */
const GOALS = {
  ...{ paper: undefined, paperBorder: undefined, paperDithering: undefined },
  ...{ linear: 0.12, mesh: 0.12, waves: 0.26, marble: 0.34, folds: 0.6, aurora: 0.6, rays: 0.47, blobs: 0.45 },
  ...{
    foldsText: 0.6,
    auroraText: 0.6,
    edge: 0.6,
    grid: 0.25,
    orb: 0.7,
    border: 0.7,
    foldsScrim: undefined,
    bayer: 0.6,
    dots: 0.6,
  },
  ...{ foldsTextArea: undefined, foldsDots: undefined, meshDots: undefined, hardStops: undefined, fade: undefined },
  ...Object.fromEntries(['mesh', 'folds', 'rays', 'aurora', 'bayer'].map((name) => [`compiled ${name}`, undefined])),
};

export async function measureCycles(inBrowser, { rows }) {
  const names = Object.keys(GOALS).filter((name) => name === 'paper' || (rows?.includes(name) ?? true));
  const frames = await inBrowser({}, (page) =>
    page.evaluate(async (names) => (await import('/bench/cycles.js')).recordFrames(names), names),
  );
  const compile = openCompiler();
  let paper;
  for (const [index, name] of names.entries()) {
    const draws = frames[index].map(({ sources, share }) => ({ share, statistics: compile(sources) }));
    const totalOf = (key) =>
      Object.keys(FAMILIES).map((_, family) =>
        draws.reduce((sum, { share, statistics }) => sum + share * statistics[family][key], 0),
      );
    const all = draws.flatMap(({ statistics }) => statistics);
    const cycles = totalOf('Inverse Throughput');
    paper ??= cycles;
    const ratios = cycles.map((value, family) => (value / paper[family]).toFixed(2));
    const spills = all.some((each) => each['Spilled SGPRs'] + each['Spilled VGPRs'] + each['Scratch size'] !== 0);
    if (spills) process.exitCode = 1;
    const figures = [
      ...Object.keys(FAMILIES).map(
        (kind, family) => `${kind} ${cycles[family].toFixed(0)} cycles, ${ratios[family]}x Paper`,
      ),
      `${totalOf('reads')[0].toFixed(1)} texture reads`,
      `${totalOf('Instructions')[0].toFixed(0)} instructions`,
      `${Math.max(...all.map(({ VGPRs }) => VGPRs))} registers${spills ? ', and it SPILLS' : ''}`,
      ...(GOALS[name] ? [`goal ${GOALS[name]} ${ratios[0] <= GOALS[name] ? 'met' : 'MISSED'}`] : []),
    ];
    console.log(`estimate, ${name.padEnd(16)}${figures.join('; ')}`);
  }
}
