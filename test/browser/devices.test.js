// What `mount` does on other devices than this one: other screens, busy pages, a quick GPU and a slow one.
import { describe, expect, it } from 'vitest';
import { expectOnScreen, IS_FIREFOX, IS_WEBKIT, screenshot, useBrowser } from '../support/page.js';
import { pixelAt } from '../support/pixels.js';

const open = useBrowser();
const SILK = { type: 'linear', angle: 135, stops: ['#3d2bd9', '#ff4f8b', '#ffc65c'], warp: 'folds', flow: 0.4 };
const MESH = { type: 'mesh', points: ['#5b3df5', '#ff4f8b', '#ffc65c'], flow: 1 };
const LINEAR = 'linear-gradient(70deg, red, lime)';
const LARGE = { width: 700, height: 450 };

async function openLarge(gradient, settings = {}, options) {
  const page = await open(LARGE);
  await page.evaluate(
    (gradient, settings, options) => {
      Object.assign(device, settings);
      window.isOwnCanvas = (host) => spies.contexts.some(({ context }) => context.canvas === canvasesIn(host)[0]);
      return (window.mounted = mount((window.host = box('position:fixed;inset:0')), gradient, options)).ready;
    },
    gradient,
    settings,
    options,
  );
  return page;
}

it.each([
  ['at 30 Hz', 30, 0, 0],
  ['at 50 Hz', 50, 0, 0],
  ['while the page takes 24 ms a frame', 60, 24, 12_000],
  ['after the page has done that for 2 s', 60, 24, 2000],
])('a cheap gradient stays sharp and moving %s', async (_, rate, load, until) => {
  const poorTime = await (
    await open({ width: 480, height: 270 })
  ).evaluate(
    async (gradient, rate, load, until) => {
      [clock.rate, device.isPretend] = [rate, true];
      const host = box('height:270px');
      await mount(host, gradient).ready;
      const begun = clock.now;
      let [poorTime, last, fences] = [0, begun, spies.fences];
      requestAnimationFrame(function onFrame() {
        requestAnimationFrame(onFrame);
        if (clock.now < begun + until) clock.now += load;
        if (fences === (fences = spies.fences)) return;
        if (canvasesIn(host)[0].width < 480 || clock.now - last > 130) poorTime += clock.now - last;
        last = clock.now;
      });
      await advance(12_000);
      return poorTime + clock.now - last;
    },
    SILK,
    rate,
    load,
    until,
  );
  expect(poorTime).toBeLessThan(1000);
});

// WebKit on Linux gets copies, since it enlarges a WebGL canvas in blocks.
describe.skipIf(IS_WEBKIT)('a large gradient that moves', () => {
  it.each([
    ['alone', 0, false],
    ['where copies are dear', 10, false],
    ['beside a flowing button', 10, true],
  ])('has all its pixels after two seconds, with no resize and little copying: %s', async (_, copyCost, hasButton) => {
    const facts = await (
      await open({ width: 720, height: 450 })
    ).evaluate(
      async (gradient, copyCost, hasButton) => {
        Object.assign(device, { copyCost, isPretend: true });
        Object.defineProperty(window, 'devicePixelRatio', { value: 4 });
        mount(document.body, gradient);
        if (hasButton) mount(box('width:80px;height:24px'), gradient);
        await nextFrames();
        await advance(2000);
        const [resizes, copyTime, fences] = [spies.resizes, device.copyTime, spies.fences];
        await advance(1000);
        const { width, height } = canvasesIn(document.documentElement).at(-1);
        return [width, height, spies.resizes - resizes, device.copyTime - copyTime, spies.fences - fences];
      },
      SILK,
      copyCost,
      hasButton,
    );
    expect(facts.slice(0, 3)).toEqual([2880, 1800, 0]);
    expect(facts[3]).toBeLessThan(hasButton ? 60 : 1e-9);
    expect(facts[4]).toBeGreaterThan(55);
  });

  it('has a WebGL canvas from its first frame, is never copied, and keeps it through a pause', async () => {
    const page = await openLarge(SILK, {}, { speed: 1e-9 });
    const facts = await page.evaluate(async () => {
      const [first] = canvasesIn(host);
      mounted.pause();
      await settle();
      return [isOwnCanvas(host), canvasesIn(host)[0] === first, device.copyTime, spies.contexts.length];
    });
    expect(facts).toEqual([true, true, 0, 1]);
    await expectOnScreen(page, SILK, { ...LARGE, tolerance: 2 });
  });

  it('sets no timer and keeps no drawing buffer, and can still be captured', async () => {
    const page = await openLarge({ ...MESH, points: ['red', 'red'] }, {}, { maxFps: 30 });
    const facts = await page.evaluate(async () => {
      await settle();
      let timers = 0;
      const setTimer = setTimeout;
      window.setTimeout = (...args) => (timers++, setTimer(...args));
      await nextFrames(10);
      window.setTimeout = setTimer;
      mounted.pause();
      await settle();
      const pixel = (await window.captureElement(host)).getContext('2d').getImageData(9, 9, 1, 1).data;
      return [timers, spies.contexts[0].context.getContextAttributes().preserveDrawingBuffer, [...pixel]];
    });
    expect(facts).toEqual([0, false, [255, 0, 0, 255]]);
  });

  it('leaves its picture when another takes its canvas', async () => {
    const page = await openLarge(SILK, {}, { speed: 1e-9 });
    await page.evaluate(async (mesh) => {
      mounted.pause();
      await settle();
      for (let count = 0; count < 3; count++) mount(box('position:fixed;inset:0;opacity:0'), mesh, { maxFps: 1 });
      while (isOwnCanvas(host)) await nextFrames(1);
      device.isStalled = true;
    }, MESH);
    await expectOnScreen(page, SILK, { ...LARGE, tolerance: 2, atOnce: true });
  });

  it('is copied where the GPU is slow, and is exact at rest', async () => {
    const page = await openLarge(SILK, { drawCost: 50 }, { speed: 1e-9 });
    expect(await page.evaluate(() => isOwnCanvas(host))).toBe(false);
    await page.evaluate(() => mounted.pause());
    await expectOnScreen(page, SILK, { ...LARGE, tolerance: 2 });
  });

  it('shows the page through it once it is no longer opaque', async () => {
    const page = await openLarge(MESH);
    await page.evaluate(() => mounted.set({ type: 'mesh', points: ['#f008', '#f008'], flow: 1 }).then(settle));
    expect(await page.evaluate(() => isOwnCanvas(host))).toBe(true);
    expect(pixelAt(await screenshot(page), 300, 200)[1]).toBeCloseTo(119, -0.7);
  });

  it('shares a pool of three contexts, and takes one from a gradient at rest', async () => {
    const page = await openLarge(LINEAR, { isPretend: true });
    const facts = await page.evaluate(async (mesh) => {
      const hosts = [1, 2, 3, 4].map(() => box('position:fixed;inset:0'));
      const all = hosts.map((host) => mount(host, mesh));
      await settle();
      const before = hosts.map(isOwnCanvas);
      all[0].pause();
      await settle();
      return [before, hosts.map(isOwnCanvas), canvasesIn(hosts[0])[0].width, spies.contexts.length];
    }, MESH);
    expect(facts).toEqual([[true, true, true, false], [false, true, true, true], LARGE.width, 4]);
  });

  it('goes on when its own context is lost', async () => {
    const page = await openLarge(MESH, {}, { speed: 1e-9 });
    await page.evaluate(() => loseContexts());
    await expectOnScreen(page, MESH, { ...LARGE, tolerance: 3 });
    expect((await page.evaluate(() => activity())).draws).toBeGreaterThan(0);
  });

  it('may be a stream of stills, as from a scroll', async () => {
    const page = await openLarge(LINEAR);
    await page.evaluate(async () => {
      for (let angle = 0; angle <= 9; angle++) await mounted.set(`linear-gradient(${angle}deg, red, lime)`);
    });
    expect(await page.evaluate(() => isOwnCanvas(host))).toBe(true);
    await expectOnScreen(page, 'linear-gradient(9deg, red, lime)', LARGE);
  });
});

it.each([0, 200])('draws in every frame while it is set anew in each, with a duration of %d', async (duration) => {
  const pictures = await (
    await open()
  ).evaluate(
    async (mesh, duration) => {
      let mounted;
      requestAnimationFrame(function onFrame(time) {
        requestAnimationFrame(onFrame);
        mounted?.set({ ...mesh, seed: time }, { duration });
      });
      const first = mount(box(), mesh);
      await first.ready;
      mounted = first;
      await advance(200);
      let copies = 0;
      CanvasRenderingContext2D.prototype.drawImage = () => copies++;
      await advance(500);
      return copies;
    },
    MESH,
    duration,
  );
  expect(pictures).toBeGreaterThanOrEqual(29);
});

describe('a large still', () => {
  it('takes one draw on a quick GPU, under timers of 30 ms', async () => {
    const { draws, time } = await (
      await open()
    ).evaluate(async (gradient) => {
      [clock.leastDelay, device.isPretend] = [30, true];
      const begun = clock.now;
      await mount(box('width:2880px;height:1800px'), gradient).ready;
      return { draws: spies.draws, time: clock.now - begun };
    }, LINEAR);
    // The other fills the table.
    expect(draws).toBe(2);
    expect(time).toBeLessThan(600);
  });

  it('comes in bands where copies are dear, and is exact', async () => {
    const stripes = 'repeating-linear-gradient(20deg, teal 0 7px, gold 0 14px)';
    const page = await open(LARGE);
    const draws = await page.evaluate(async (gradient) => {
      device.copyCost = 40;
      await Promise.all(
        [box('height:100vh'), box('position:fixed;inset:0;opacity:0')].map((host) => mount(host, gradient).ready),
      );
      return spies.draws;
    }, stripes);
    expect(draws).toBeGreaterThan(4);
    await expectOnScreen(page, stripes, LARGE);
  });
});

describe.each(['scroller', 'frame'])('inside a %s', (kind) => {
  it.each([0, 1])('a card with a flow of %d has its pixels before it scrolls in', async (flow) => {
    const widths = await (
      await open()
    ).evaluate(
      async (gradient, kind) => {
        let parent = box('height:200px;overflow:auto');
        if (kind === 'frame') {
          const frame = Object.assign(document.createElement('iframe'), { src: '/?inner', height: 200 });
          await outsideTime(new Promise((resolve) => (parent.replaceWith(frame), (frame.onload = resolve))));
          parent = frame.contentDocument.body;
        }
        const hosts = [240, 100, 900].map((margin) => box(`width:120px;height:60px;margin-top:${margin}px`, parent));
        for (const host of hosts) mount(host, gradient);
        await settle();
        return hosts.map((host) => canvasesIn(host)[0].width === 120);
      },
      { ...MESH, flow },
      kind,
    );
    expect(widths).toEqual([true, false, false]);
  });
});

it('waits no longer for a lost context the fourth time than the first, after healthy spells', async () => {
  const backends = await (
    await open()
  ).evaluate(async (gradient) => {
    const mounted = mount(box(), gradient);
    const backends = [];
    for (let loss = 0; loss < 4; loss++) {
      await settle();
      clock.now += 60_000;
      spies.contexts.splice(0, spies.contexts.length - 1);
      await loseContexts();
      await advance(2100);
      backends.push(mounted.backend);
    }
    return backends;
  }, LINEAR);
  expect(backends).toEqual(Array(4).fill('webgl2'));
});

it('tells every mount of a download that fails, and takes WebGL up when it arrives', async () => {
  const page = await open({ isOwnTab: true });
  const facts = await page.evaluate(async (gradient) => {
    document.cookie = 'offline=on-demand';
    const errors = [];
    const onError = ({ code }) => errors.push(code);
    const both = [mount(box(), gradient, { onError })];
    await both[0].ready;
    both.push(mount(box(), gradient, { onError }));
    await both[1].ready;
    const offline = both.map(({ backend }) => backend);
    document.cookie = 'offline=; max-age=0';
    await advance(9000);
    return [errors, offline, both.map(({ backend }) => backend)];
  }, LINEAR);
  page.problems = page.problems.filter((problem) => !/503|on-demand/.test(problem));
  expect(facts).toEqual([Array(2).fill('no-webgl'), ['css', 'css'], ['webgl2', 'webgl2']]);
  await expectOnScreen(page, LINEAR);
});

it.skipIf(IS_WEBKIT)('moves in a popup while the window that opened it gets no frames or timers', async () => {
  const page = await open({ isOwnTab: true });
  const hasMoved = await page.evaluate(async (gradient) => {
    const popup = window.open('', '', 'width=300,height=200');
    window.requestAnimationFrame = window.setTimeout = () => 0;
    const host = box(undefined, popup.document.body);
    await mount(host, gradient, { speed: 50 }).ready;
    const color = () => String(canvasesIn(host)[0].getContext('2d').getImageData(0, 0, 1, 1).data);
    for (const first = color(); color() === first;)
      await new Promise((resolve) => popup.requestAnimationFrame(resolve));
    popup.close();
    return true;
  }, MESH);
  expect(hasMoved).toBe(true);
});

it('is enlarged smoothly under an inherited image-rendering', async () => {
  const page = await open();
  await page.evaluate((gradient) => {
    document.body.style.imageRendering = 'pixelated';
    return mount(box('width:320px;height:200px'), gradient, { speed: 1e-9 }).ready;
  }, MESH);
  await expectOnScreen(page, MESH, { width: 320, height: 200, tolerance: 3 });
});

it('reads pixels from the CPU, and refuses to export, where the browser poisons reads', async () => {
  const page = await open({
    launchOptions: IS_FIREFOX ? { prefs: { 'privacy.resistFingerprinting': true } } : undefined,
  });
  const [pixel, failure] = await page.evaluate(
    async (gradient, isPoisoned) => {
      if (!isPoisoned) {
        WebGL2RenderingContext.prototype.readPixels = (...args) => args[6].fill(255);
        CanvasRenderingContext2D.prototype.getImageData = () => ({ data: [255, 255, 255, 255] });
      }
      const renderer = createRenderer(makeCanvas(9, 9));
      renderer.draw(gradient);
      return [
        [...renderer.readPixels({ order: 'bgra' }).data.slice(0, 4)],
        await failureOf(() => mount(box(), gradient).toBlob()),
      ];
    },
    'linear-gradient(#123456)',
    IS_FIREFOX,
  );
  expect(pixel).toEqual([0x56, 0x34, 0x12, 255]);
  expect(failure.message).toMatch(/fingerprinting/);
});

it('keeps a still that the GPU takes seconds over, as it does when it compiles', async () => {
  const page = await open();
  await page.evaluate(async (gradient) => {
    device.drawCost = 500_000;
    await Promise.all([mount(box(), gradient).ready, advance(6000)]);
  }, LINEAR);
  await expectOnScreen(page, LINEAR);
});

it('shows a still that is set while the first band of another is being drawn', async () => {
  const page = await openLarge('linear-gradient(gold, navy)', { copyCost: 100 });
  await page.evaluate(async (gradient) => {
    await settle();
    device.isStalled = true;
    void mounted.set('linear-gradient(teal, navy)');
    await settle();
    void mounted.set(gradient);
    await settle();
    device.isStalled = false;
    await settle();
  }, LINEAR);
  await expectOnScreen(page, LINEAR, LARGE);
});
