// The device check: compares this GPU with the reference, and writes a report.
import { byId, create } from '../dom.ts';
import { copyFrom, setUpNotice } from '../notice.ts';
import { CASES, type Case } from './cases.ts';
import { compare, describeDevice, timeFrame } from './measure.ts';
import { describeMotion } from './motion.ts';

const [runButton, copyButton] = ['run', 'copy'].map((id) => byId<HTMLButtonElement>(id));
const report = byId<HTMLTextAreaElement>('report');
let context: WebGL2RenderingContext | null = null;

const showProgress = (text: string): string => (byId('progress-text').textContent = text);

/** Shows the result of one case, and gives its line of the report. */
function runCase(gl: WebGL2RenderingContext, test: Case): { line: string; hasFailed: boolean } {
  const item = byId('results').appendChild(create('li'));
  let detail: string;
  let hasFailed = true;
  try {
    const { picture, worst } = compare(gl, test);
    const { width, height, data } = picture;
    item
      .appendChild(create('canvas', { width, height }))
      .getContext('2d')!
      .putImageData(new ImageData(data, width, height), 0, 0);
    detail = `off by ${worst}, of ${test.tolerance} allowed${test.isTimed ? `; ${timeFrame(gl, test).toFixed(1)} ms at 1920x1080` : ''}`;
    hasFailed = worst > test.tolerance;
  } catch (error) {
    detail = String(error);
  }
  const line = `${hasFailed ? 'FAILED' : 'Passed'} ${test.name}: ${detail}`;
  item.append(line);
  item.classList.toggle('failed', hasFailed);
  return { line, hasFailed };
}

async function runAll(): Promise<string[]> {
  if (!context || context.isContextLost())
    context = create('canvas').getContext('webgl2', { antialias: false, depth: false });
  const gl = context;
  if (!gl) return ['This browser has no WebGL2, so Evenlight falls back to CSS.', `Browser: ${navigator.userAgent}`];
  showProgress('Checking a gradient in motion…');
  const motion = await describeMotion();
  const results = [];
  for (const test of CASES) {
    showProgress(`Checking ${results.length + 1} of ${CASES.length}…`);
    await new Promise((resolve) => setTimeout(resolve, 20));
    results.push(runCase(gl, test));
  }
  const failures = results.filter(({ hasFailed }) => hasFailed).length;
  const summary = failures ? `${failures} of ${CASES.length} checks failed.` : `All ${CASES.length} checks passed.`;
  return [summary, ...describeDevice(gl), motion, '', ...results.map(({ line }) => line)];
}

runButton.onclick = async () => {
  runButton.disabled = copyButton.disabled = report.hidden = true;
  byId('results').replaceChildren();
  const lines = await runAll();
  showProgress(lines[0]);
  report.value = ['Evenlight device check', ...lines].join('\n');
  runButton.disabled = copyButton.disabled = report.hidden = false;
};
// It is disabled in the markup, since it does nothing until this script has run.
runButton.disabled = false;
copyButton.onclick = () => copyFrom(report, 'Report', copyButton);
setUpNotice();
// The studio's link brings its work here, to be taken back.
byId<HTMLAnchorElement>('back').hash = location.hash;
