import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { GradientError, toCSS } from 'evenlight';
import { compile } from 'evenlight/compile';
import { minifyGlsl } from '../../src/compile/glsl/minify.ts';
import { OUTPUT, ROOT } from '../support/server.js';

const SILK = 'linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)';
const FOLDS = { warp: 'folds', flow: 0.4 };

it('gives the same bytes for the same input, and says how to make them again', () => {
  const { code, background } = compile(SILK, { ...FOLDS, seed: '*/ é' });
  expect(compile(...JSON.parse(`[${/^compile\((.*)\) \*\/$/m.exec(code)[1]}]`)).code).toBe(code);
  expect(compile(SILK, { seed: '*/ é', flow: 0.4, warp: 'folds' }).code).toBe(code);
  expect(code).toMatch(/MIT licence/);
  expect(code).not.toMatch(/\bimport\b/);
  expect(background).toBe(toCSS(SILK, FOLDS));
});

it.each(['js', 'react', 'html'])("keeps the user's text out of the code of %s", (format) => {
  const seed = '*/ marker() </script><!-- @jsx //# `${1}`\n\u2028';
  const { code } = compile(
    { type: 'mesh', points: ['red /* marker */', 'blue'], seed, marker: seed },
    { format, seed },
  );
  const [comment] = /\/\*![^]*?\*\//.exec(code);
  expect(code.replace(comment, '')).not.toContain('marker');
  expect(comment).not.toMatch(/[<@`\u2028]|\/\//);
});

it('says when plain CSS would do', () => {
  expect(compile(SILK).code).toContain('plain CSS would do');
  expect(compile(SILK, FOLDS).code).not.toContain('plain CSS would do');
});

it.each([
  ['linear-gradient(var(--brand), red)', {}, /var\(--brand\)[^]*mount|mount[^]*var\(--brand\)/],
  ['auto', {}, /mount/],
  [[SILK, SILK], {}, /^gradient: .*a cycle.*mount/],
  [`${SILK} 0 0 / 20px 20px`, {}, /^gradient.tile: .*plain CSS/],
  [`${SILK}, ${SILK}`, {}, /^gradient.layers: /],
  [{ type: 'blend', from: SILK, to: SILK, amount: 0.5 }, {}, /^gradient.type: .*a blend/],
  ['linear-gradient(red 20px, blue)', {}, /^gradient.stops: .*percentages/],
  ['radial-gradient(transparent 20%, black 3px, red)', {}, /^gradient.stops: .*percentages/],
  ['linear-gradient(red 9000px, blue 9000px, lime 50%)', {}, /^gradient.stops: .*percentages/],
  ['radial-gradient(at min(10%, 90px) 0, red, blue)', {}, /min\(\)/],
  [SILK, { textColor: 'white', textArea: 'h1' }, /^textArea: .*fractions/],
  [SILK, { colorSpace: 'display-p3' }, /^colorSpace: /],
  [SILK, { speed: 2 }, /^speed: .*exports/],
  [SILK, { format: 'vue' }, /^format: expected one of js, react, html/],
])('refuses %j with %j', (gradient, options, message) => {
  expect(() => compile(gradient, options)).toThrow(GradientError);
  expect(() => compile(gradient, options)).toThrow(message);
});

it('minifies GLSL without changing its arithmetic', () => {
  const source = `#define TWICE(x) (2.0 * (x))
#define FLAG 0
precision highp int;
precision highp sampler2D;
uniform float amount;
out vec4 result;
float unused() { return 1.0; }
void main() {
  float first = amount - (amount - 1e-20), second = (first + 0.0031308) * - -TWICE(first);
#if FLAG
  second = unused();
#endif
  if (FLAG != 0 && first > 0.0) second = unused();
  second = second;
  result = vec4(FLAG == 0 ? second : first);
}`;
  expect(minifyGlsl(source)).toBe(
    '#version 300 es\nprecision highp int;uniform float amount;out vec4 result;void main(){float a=amount-(amount-1e-20),b=(a+.0031308)*- -(2.*a);result=vec4(b);}',
  );
});

describe('the command', () => {
  const folder = mkdtempSync(join(OUTPUT, 'cli-'));
  const run = (args, input) =>
    spawnSync(process.execPath, [join(ROOT, 'dist/cli.js'), ...args], { cwd: folder, input, encoding: 'utf8' });

  it('reads an argument, a file and standard input, and prints the size', () => {
    const flags = [
      '--warp',
      'folds',
      '--flow',
      '0.4',
      '--smooth',
      '--dither=false',
      '--glow-angle',
      '-20',
      '--text-area',
      '0,0,0.5,1',
    ];
    const { code } = compile(SILK, { ...FOLDS, smooth: true, dither: false, glowAngle: -20, textArea: [0, 0, 0.5, 1] });
    writeFileSync(join(folder, 'in.css'), `\uFEFF${SILK}\r\n`);
    for (const source of [SILK, 'in.css', '-'])
      expect(run(['compile', source, ...flags], SILK)).toMatchObject({
        status: 0,
        stdout: code,
        stderr: expect.stringMatching(/^[\d.]+ kB gzipped/),
      });
  });

  it.each([`.hero { color: red; background: ${SILK} }`, '{"type":"mesh","points":["red","blue"]}'])(
    'takes %s',
    (text) => {
      expect(run(['compile', text, '-o', 'taken.js']).status).toBe(0);
      expect(readFileSync(join(folder, 'taken.js'), 'utf8')).toBe(compile(text).code);
    },
  );

  it.each([
    [['linear-gradient(bleu)'], /bleu/],
    [[SILK, '--flow', 'much'], /^flow: /],
    [[SILK, '--wrap', 'folds'], /--wrap/],
    [['missing.css'], /no file missing.css/],
    [[], /^Usage/],
  ])('gives a message for %j, and leaves the file alone', (args, message) => {
    writeFileSync(join(folder, 'out.js'), 'before');
    const { status, stderr } = run(['compile', '-o', 'out.js', ...args]);
    expect([status, readFileSync(join(folder, 'out.js'), 'utf8')]).toEqual([1, 'before']);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it('has help', () => expect(run(['--help']).stdout).toMatch(/--glow-amount NUMBER/));
});
