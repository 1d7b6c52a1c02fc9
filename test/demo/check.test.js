import { expect, it } from 'vitest';
import { axeViolations, PHONE, press, read, useStudio } from './studio.js';

const { openDemo } = useStudio();

async function runCheck(prepare) {
  const page = await openDemo('check.html', PHONE);
  const requests = [];
  page.on(
    'request',
    (request) => /\/(icon\.svg|assets\/[\w-]+\.js)$/.test(request.url()) || requests.push(request.url()),
  );
  await page.evaluate(prepare);
  await press(page, 'Run the check');
  await page.waitForSelector('#report:not([hidden])');
  expect(requests).toEqual([]);
  expect(await axeViolations(page)).toEqual([]);
  return read(page, '#report');
}

it('passes here, names the driver, times some frames, says what mount chose, and sends nothing', async () => {
  expect(await runCheck(() => {})).toMatch(
    /All \d+ checks passed\.\nDriver: .*(SwiftShader|llvmpipe)[^]*\nMounted folds: webgl2, .* [1-9]\d*% of the pixels.* kept \d+ of \d+ frames[^]*[\d.]+ ms at 1920x1080/,
  );
});

it('reports a spoiled shader, and only what that spoils', async () => {
  const report = await runCheck(() => {
    const { shaderSource } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
      shaderSource.call(this, shader, source.replace('1.05028260', '1.0'));
    };
  });
  expect(report.match(/(?<=FAILED )[^:]+/g)).toEqual([
    'Grid',
    'Waves',
    'Marble',
    'Folds',
    'Warped hard stops',
    'Aurora',
    'Rays',
    'Blobs',
    'Edge',
    'Orb',
  ]);
});
