import { describe, expect, it } from 'vitest';
import { renderPixels } from 'evenlight';
import { expectOnScreen, IS_WEBKIT, useBrowser } from '../support/page.js';
import { largestGap } from '../support/pixels.js';

const open = useBrowser();
const FIRST = 'linear-gradient(70deg, red, lime)';
const SECOND = 'radial-gradient(gold, navy)';

async function openWithRenderer() {
  const page = await open();
  await page.evaluate((gradient) => {
    window.canvas = document.body.appendChild(makeCanvas(120, 60));
    window.renderer = createRenderer(canvas);
    renderer.draw(gradient);
  }, FIRST);
  return page;
}

it('shows its picture, and reads it back long after', async () => {
  const page = await openWithRenderer();
  await expectOnScreen(page, FIRST);
  const data = await page.evaluate(() => nextFrames().then(() => [...renderer.readPixels().data]));
  expect(largestGap(data, renderPixels(FIRST, { width: 120, height: 60 }).data)).toBeLessThanOrEqual(1);
});

it('keeps the picture on bad input', async () => {
  const page = await openWithRenderer();
  const failure = await page.evaluate(() =>
    failureOf(() => renderer.draw({ type: 'linear', stops: ['red'], angle: NaN })),
  );
  expect(failure).toMatchObject({ isGradientError: true, code: 'value' });
  await expectOnScreen(page, FIRST);
});

// WebKitGTK's OffscreenCanvas has no WebGL2.
it.skipIf(IS_WEBKIT)('paints in a worker', async () => {
  const job = { gradient: FIRST, width: 40, height: 30 };
  const data = await (
    await open()
  ).evaluate((job) => {
    const worker = new Worker('/in-page/worker.js', { type: 'module' });
    worker.postMessage(job);
    return new Promise((resolve, reject) =>
      Object.assign(worker, { onmessage: (event) => resolve(event.data), onerror: reject }),
    );
  }, job);
  expect(largestGap(data, renderPixels(FIRST, job).data)).toBeLessThanOrEqual(1);
});

it('holds its count of GL objects over 10,000 draws with changing colours, and frees them all', async () => {
  const counts = await (
    await open()
  ).evaluate(() => {
    device.isPretend = true;
    const renderer = createRenderer(makeCanvas(16, 16));
    const draw = (step) =>
      renderer.draw({ type: 'linear', angle: step, stops: [(step * 7919) & 0xffffff, (step * 104729) & 0xffffff] });
    draw(0);
    const first = spies.glObjects;
    for (let step = 1; step <= 10_000; step++) draw(step);
    renderer.readPixels();
    const last = spies.glObjects;
    renderer.destroy();
    return { first, last, left: spies.glObjects };
  });
  expect(counts.first).toBeGreaterThan(0);
  expect(counts).toEqual({ first: counts.first, last: counts.first, left: 0 });
});

it('draws again by itself when a lost context comes back', async () => {
  const page = await openWithRenderer();
  const failure = await page.evaluate(async (gradient) => {
    await loseContexts();
    renderer.draw(gradient);
    const failure = await failureOf(() => renderer.readPixels());
    await restoreContexts();
    return failure;
  }, SECOND);
  expect(failure.code).toBe('context-lost');
  await expectOnScreen(page, SECOND);
});

it('lets a new renderer have the canvas after it is destroyed', async () => {
  const page = await openWithRenderer();
  const failure = await page.evaluate((gradient) => {
    renderer.destroy();
    createRenderer(canvas).draw(gradient);
    return failureOf(() => renderer.draw(gradient));
  }, SECOND);
  expect(failure.code).toBe('destroyed');
  await expectOnScreen(page, SECOND);
});

it('falls back to sRGB where the canvas has no colour space', async () => {
  const page = await open();
  const data = await page.evaluate(() => {
    delete WebGL2RenderingContext.prototype.drawingBufferColorSpace;
    return [...paintOnGpu('linear-gradient(red)', { width: 1, height: 1, colorSpace: 'display-p3' }).data];
  });
  expect(data).toEqual([255, 0, 0, 255]);
});

it('names the cause when it cannot work', async () => {
  const failures = await (
    await open()
  ).evaluate(async (gradient) => {
    const taken = makeCanvas(1, 1);
    taken.getContext('2d');
    const failures = [
      await failureOf(() => createRenderer(null)),
      await failureOf(() => createRenderer(taken)),
      await failureOf(() => createRenderer(makeCanvas(60_000, 2)).draw(gradient)),
    ];
    const { shaderSource } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
      shaderSource.call(this, shader, `${source}\nnonsense;`);
    };
    return [...failures, await failureOf(() => createRenderer(makeCanvas(9, 9)).draw(gradient))];
  }, FIRST);
  expect(failures.map(({ code }) => code)).toEqual(['value', 'no-webgl', 'size', 'shader']);
  expect(failures[3].message).toMatch(/failed to compile.*nonsense/);
});

it.each([
  ['Apple GPU', false],
  ['ANGLE (AMD, AMD Radeon Graphics Direct3D11 vs_5_0 ps_5_0)', false],
  ['ANGLE (Microsoft, Microsoft Basic Render Driver Direct3D11 vs_5_0 ps_5_0)', true],
  ['llvmpipe (LLVM 15.0.6, 256 bits)', true],
])('takes %s for software, with flat inputs: %s', async (driver, isSoftware) => {
  const spots = 'radial-gradient(at 20% 30%, gold, #0000), radial-gradient(at 80% 70%, red, #0000), navy';
  const facts = await (
    await open()
  ).evaluate(
    (...args) => {
      device.isPretend = true;
      paintOnGpu(...args);
      return spies.sources.some((source) => source.includes('flat '));
    },
    spots,
    { width: 640, height: 400, driver },
  );
  expect(facts).toBe(isSoftware);
});

it('sees a gradient that was changed in place, even to what JSON cannot tell apart', async () => {
  const facts = await (
    await open()
  ).evaluate(async () => {
    const renderer = createRenderer(makeCanvas(1, 1));
    const gradient = { type: 'linear', stops: [{ color: 'red' }], note: null };
    const draw = () => (renderer.draw(gradient), [...renderer.readPixels().data]);
    const first = draw();
    gradient.stops[0].color = 'blue';
    const second = draw();
    gradient.angle = () => 90;
    return [first, second, (await failureOf(draw)).code];
  });
  expect(facts).toEqual([[255, 0, 0, 255], [0, 0, 255, 255], 'value']);
});

describe('on a context that others use too', () => {
  const LAYERS = 'linear-gradient(#f008, #00f8), radial-gradient(gold, teal)';

  it('draws whatever state its owner has left', async () => {
    const page = await openWithRenderer();
    const data = await page.evaluate((gradient) => {
      renderer.draw(gradient);
      const gl = canvas.getContext('webgl2');
      gl.bindVertexArray(null);
      for (const target of [gl.ARRAY_BUFFER, gl.PIXEL_UNPACK_BUFFER, gl.PIXEL_PACK_BUFFER])
        gl.bindBuffer(target, gl.createBuffer());
      gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
      gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, null);
      for (const name of [gl.BLEND, gl.CULL_FACE, gl.RASTERIZER_DISCARD]) gl.enable(name);
      gl.cullFace(gl.FRONT_AND_BACK);
      gl.colorMask(false, true, false, true);
      gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
      gl.pixelStorei(gl.PACK_ROW_LENGTH, 500);
      gl.bindSampler(0, gl.createSampler());
      gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
      renderer.draw(gradient.replace('gold', 'white'));
      return [...renderer.readPixels().data];
    }, LAYERS);
    expect(
      largestGap(data, renderPixels(LAYERS.replace('gold', 'white'), { width: 120, height: 60 }).data),
    ).toBeLessThanOrEqual(1);
  });

  it.each([true, false])('takes turns with a second renderer, which is destroyed: %s', async (isDestroyed) => {
    const page = await openWithRenderer();
    await page.evaluate(
      (gradient, isDestroyed) => {
        renderer.draw(gradient);
        const second = createRenderer(canvas);
        second.draw('conic-gradient(#0f08, #0000), linear-gradient(black, white)');
        if (isDestroyed) second.destroy();
        renderer.draw(gradient);
      },
      LAYERS,
      isDestroyed,
    );
    await expectOnScreen(page, LAYERS);
  });

  it('binds a block again after new data, which Safari 16.4 to 17 would otherwise miss', async () => {
    const page = await openWithRenderer();
    const calls = await page.evaluate((gradient) => {
      const gl = canvas.getContext('webgl2');
      const calls = [];
      for (const name of ['bufferData', 'bufferSubData', 'bindBufferBase'])
        gl[name] = (...args) => (
          args[0] === gl.UNIFORM_BUFFER && calls.push(name),
          WebGL2RenderingContext.prototype[name].apply(gl, args)
        );
      for (const color of ['gold', 'white']) renderer.draw(gradient.replace('gold', color));
      return calls.join(' ');
    }, LAYERS);
    expect(calls).toMatch(/^(bufferData bindBufferBase ?){2,}$/);
  });
});
