import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { renderPixels } from 'evenlight';
import { emulateMedia, expectOnScreen, IS_CHROMIUM, useBrowser } from '../support/page.js';
import { largestGap } from '../support/pixels.js';

const open = useBrowser({ endsAtRest: true, keepsPage: true });
const FIRST = 'linear-gradient(70deg, red, lime)';
const SECOND = 'linear-gradient(gold, #0088ff80)';
const MESH = { type: 'mesh', points: ['red', 'gold', 'navy'], flow: 1 };
/** toCSS's 2 levels, and one for the browser's rounding of a clear colour. */
const THROUGH_CSS = { dither: false, tolerance: 3 };

async function openWithMount(gradient = FIRST, prepare = () => {}, isCold = false) {
  const page = await open({ isCold });
  await page.evaluate(prepare);
  await page.evaluate((gradient) => {
    window.errors = [];
    window.host = box();
    window.mounted = mount(host, gradient, { onError: (error) => errors.push(error.code) });
    return mounted.ready;
  }, gradient);
  return page;
}
const openColdWithMount = (gradient, prepare) => openWithMount(gradient, prepare, true);
const backendOf = (page) => page.evaluate(() => mounted.backend);

describe('without WebGL', () => {
  it('shows the gradient through CSS', async () => {
    const page = await openColdWithMount(FIRST, () => removeWebGl());
    expect(await backendOf(page)).toBe('css');
    await expectOnScreen(page, FIRST, THROUGH_CSS);
    await page.evaluate((gradient) => mounted.set(gradient, { duration: 50 }), SECOND);
    await expectOnScreen(page, SECOND, THROUGH_CSS);
  });

  it('shows a mesh as a still from the CPU', async () => {
    const page = await openColdWithMount(MESH, () => removeWebGl());
    expect(await backendOf(page)).toBe('cpu');
    expect(await page.evaluate(() => activity())).toEqual({ draws: 0, frameRequests: 0 });
    await expectOnScreen(page, MESH);
  });

  it('falls back too when a shader fails, and says why', async () => {
    const page = await openColdWithMount(FIRST, () => void (WebGL2RenderingContext.prototype.compileShader = () => {}));
    expect(await page.evaluate(() => [mounted.backend, errors])).toEqual(['css', ['shader']]);
    await expectOnScreen(page, FIRST, THROUGH_CSS);
  });
});

describe('a lost context', () => {
  it('shows each new gradient throughout, on every element, and WebGL takes over again', async () => {
    const page = await openColdWithMount();
    const expectBoth = async (gradient, backend, options) => {
      expect(await page.evaluate(() => both.map((each) => each.backend))).toEqual([backend, backend]);
      for (const y of [0, 60]) await expectOnScreen(page, gradient, { y, ...options });
    };
    await page.evaluate(
      (gradient) => (window.both = [mounted, mount(box(), gradient)])[1].ready.then(loseContexts).then(removeWebGl),
      FIRST,
    );
    await expectBoth(FIRST, 'css', THROUGH_CSS);
    await page.evaluate((gradient) => Promise.all(both.map((each) => each.set(gradient))), SECOND);
    await expectBoth(SECOND, 'css', THROUGH_CSS);
    await page.evaluate(() => (restoreWebGl(), restoreContexts()));
    await expectBoth(SECOND, 'webgl2');
  });

  it.each(['compileShader', 'linkProgram', 'getUniformLocation'])(
    'throws nothing when it happens in %s',
    async (step) => {
      const page = await openColdWithMount();
      await page.evaluate(async (step) => {
        const { context, loser } = spies.contexts[0];
        context[step] = (...args) => (delete context[step], loser.loseContext(), context[step](...args));
        await mounted.set('radial-gradient(gold, navy)');
        await advance(100);
      }, step);
      expect(await page.evaluate(() => [mounted.backend, errors])).toEqual(['css', []]);
      await page.evaluate(() => restoreContexts());
      await expectOnScreen(page, 'radial-gradient(gold, navy)');
    },
  );

  it('is replaced if it stays lost, and its gradients move again', async () => {
    const page = await openColdWithMount(MESH);
    expect(await page.evaluate(() => loseContexts().then(() => mounted.backend))).toBe('cpu');
    expect(await page.evaluate(() => advance(2100).then(() => mounted.backend))).toBe('webgl2');
    expect((await page.evaluate(() => activity())).draws).toBeGreaterThan(2);
  });

  it('is not given to a new mount, while others still hold it', async () => {
    const page = await openColdWithMount();
    expect(await page.evaluate((gradient) => loseContexts().then(() => mount(box(), gradient).backend), SECOND)).toBe(
      'webgl2',
    );
    await expectOnScreen(page, SECOND, { y: 60 });
  });

  it('costs a full still only for what is seen', async () => {
    const widths = await (
      await open.cold()
    ).evaluate(async (mesh) => {
      const hosts = Array.from({ length: 20 }, () => box('width:300px;height:250px'));
      await Promise.all(hosts.map((host) => mount(host, mesh).ready));
      removeWebGl();
      await loseContexts();
      await advance(1500);
      return hosts.map((host) => canvasesIn(host)[0].width);
    }, MESH);
    expect(widths[0]).toBe(300);
    expect(Math.max(...widths.slice(1))).toBeLessThan(40);
  });

  it('is replaced for the next mount if it never comes back', async () => {
    const page = await openColdWithMount();
    await page.evaluate(
      (gradient) => loseContexts().then(() => (mounted.destroy(), (window.mounted = mount(host, gradient)).ready)),
      SECOND,
    );
    expect(await backendOf(page)).toBe('webgl2');
  });
});

describe('destroy', () => {
  it('then mount in one task is still on WebGL a second later', async () => {
    const page = await openWithMount();
    await page.evaluate((gradient) => {
      mounted.destroy();
      mount(host, gradient).destroy();
      window.mounted = mount(host, gradient);
      return advance(1000);
    }, SECOND);
    expect(await backendOf(page)).toBe('webgl2');
    await expectOnScreen(page, SECOND);
  });

  it.each(['<p>a</p>', '<p style="color:red;position:static">a</p>', '<p style="">a</p>'])(
    'leaves %s as it was found',
    async (html) => {
      const after = await (
        await open()
      ).evaluate(
        async (html, gradient) => {
          document.body.innerHTML = html;
          const mounted = mount(document.body.firstChild, gradient);
          await nextFrames();
          mounted.destroy();
          await failureOf(() => mount(document.body.firstChild, 'nonsense'));
          return document.body.innerHTML;
        },
        html,
        FIRST,
      );
      expect(after).toBe(html);
    },
  );

  it('leaves nothing behind after 1,000 cycles', async () => {
    const { before, after, contexts } = await (
      await open.cold()
    ).evaluate(async () => {
      const host = box('width:20px;height:20px;--from:red');
      const count = () => [
        spies.listeners.size,
        spies.observers.size,
        spies.glObjects,
        document.querySelectorAll('*').length,
      ];
      const before = count();
      for (let cycle = 0; cycle < 1000; cycle++) {
        const mounted = mount(host, 'linear-gradient(var(--from), blue)');
        if (cycle % 10 === 0) await mounted.ready;
        mounted.destroy();
      }
      // Programs are kept for a while, for the next mount. The idle context keeps two listeners, to notice a loss.
      await advance(5500);
      before[0] += 2;
      return { before, after: count(), contexts: spies.contexts.length };
    });
    expect(after).toEqual(before);
    expect(contexts).toBe(1);
  });
});

it.each([
  [FIRST, ''],
  ['linear-gradient(red, transparent)', ''],
  ['linear-gradient(red, transparent)', 'margin-top:3000px'],
  [{ type: 'linear', stops: ['red', 'blue'], glow: 'aurora' }, ''],
  [FIRST, 'border:4px solid transparent'],
  [`${FIRST} text`, ''],
])('makes no draws and asks for no frames while still: %j, with %j', async (gradient, css) => {
  const page = await open();
  await page.evaluate((gradient, css) => mount(box(`width:120px;height:60px;${css}`), gradient).ready, gradient, css);
  expect(await page.evaluate(() => activity())).toEqual({ draws: 0, frameRequests: 0 });
});

it('rejects bad input to set, and keeps the picture', async () => {
  const page = await openWithMount();
  const failures = await page.evaluate((good) => {
    const calls = [
      ['linear-gradient(bleu)'],
      ['linear-gradient(var(--unset))'],
      [good, { duration: -1 }],
      [good, { easing: 'bouncy' }],
    ];
    return Promise.all(calls.map((args) => failureOf(() => mounted.set(...args))));
  }, SECOND);
  expect(failures.map(({ isGradientError }) => isGradientError)).toEqual([true, true, true, true]);
  await expectOnScreen(page, FIRST);
});

it('refuses what is not an HTML element', async () => {
  const page = await open();
  const codes = await page.evaluate(
    (gradient) =>
      Promise.all(
        [null, document.createElementNS('http://www.w3.org/2000/svg', 'svg')].map((host) =>
          failureOf(() => mount(host, gradient)),
        ),
      ),
    FIRST,
  );
  expect(codes.map(({ message }) => message.split(':')[0])).toEqual(['element', 'element']);
});

it.each([
  ['WebGL', () => {}],
  ['the CPU', () => removeWebGl()],
])('exports a PNG at any later time through %s', async (_, prepare) => {
  const page = await openColdWithMount(FIRST, prepare);
  const bytes = await page.evaluate(
    async () => (await nextFrames(5), [...new Uint8Array(await (await mounted.toBlob()).arrayBuffer())]),
  );
  expect(
    largestGap(PNG.sync.read(Buffer.from(bytes)).data, renderPixels(FIRST, { width: 120, height: 60 }).data),
  ).toBeLessThanOrEqual(1);
});

describe('what only an element knows', () => {
  const addStyles = () => {
    document.head.appendChild(document.createElement('style')).textContent = `
      * { transition: none !important }
      :root { color-scheme: light; background: white; font-size: 10px; color: blue; --angle: 90deg; --stops: red, var(--end, gold); --empty: ; }
      .dark { color-scheme: dark; font-size: 20px; color: lime; --angle: 0deg }`;
  };
  const THEMED =
    'linear-gradient(var(--angle), currentColor 1em, color-mix(in srgb, currentColor 20%, black) 10vw, light-dark(tan, teal), var(--stops) var(--empty))';

  it('is resolved, and follows a theme switch', async () => {
    const page = await openWithMount(THEMED, addStyles);
    await expectOnScreen(page, 'linear-gradient(90deg, blue 10px, #000033 32px, tan, red, gold)');
    await page.evaluate(() => ((document.documentElement.className = 'dark'), nextFrames(3)));
    await expectOnScreen(page, 'linear-gradient(0deg, lime 20px, #003300 32px, teal, red, gold)');
    expect(await page.evaluate(() => activity())).toEqual({ draws: 0, frameRequests: 0 });
  });

  it('follows a change that touches no node, in objects too', async () => {
    const page = await openWithMount({ type: 'linear', stops: ['var(--end, gold)', 'currentColor'] }, addStyles);
    await page.evaluate(() =>
      nextFrames().then(() => (document.styleSheets[0].insertRule('div { --end: pink }'), nextFrames(4))),
    );
    await expectOnScreen(page, 'linear-gradient(pink, blue)');
  });

  it.runIf(IS_CHROMIUM)('follows the system’s colour scheme', async () => {
    const page = await openWithMount(
      'linear-gradient(light-dark(tan, teal))',
      () => void (document.body.style.colorScheme = 'light dark'),
    );
    await emulateMedia(page, { 'prefers-color-scheme': 'dark' });
    await page.evaluate(() => nextFrames(3));
    await expectOnScreen(page, 'linear-gradient(teal)');
  });

  it('is read from the element itself, where a variable is not inherited', async () => {
    const page = await openWithMount('linear-gradient(var(--stops), blue var(--p))', () => {
      document.head.appendChild(document.createElement('style')).textContent = `
        @property --p { syntax: '<percentage>'; inherits: false; initial-value: 0% }
        @property --stops { syntax: '*'; inherits: false }
        div { --p: 70%; --stops: red, gold }`;
    });
    await expectOnScreen(page, 'linear-gradient(red, gold, blue 70%)');
    await page.evaluate(() => document.styleSheets[0].insertRule('body div { --p: 30% }'));
    await expectOnScreen(page, 'linear-gradient(red, gold, blue 30%)');
  });

  it('follows a registered variable through its transition', async () => {
    const page = await openWithMount('linear-gradient(red, blue var(--p))', () => {
      document.head.appendChild(document.createElement('style')).textContent = `
        @property --p { syntax: '<percentage>'; inherits: true; initial-value: 20% }
        body { transition: --p 100000s linear(0, 0.5 1%, 0.5) }`;
    });
    await page.evaluate(async () => {
      document.body.style.setProperty('--p', '80%');
      await nextFrames();
      document.body.getAnimations()[0].currentTime = 2e6;
    });
    await expectOnScreen(page, 'linear-gradient(red, blue 50%)');
    await page.evaluate(() => document.body.getAnimations()[0].finish());
    await expectOnScreen(page, 'linear-gradient(red, blue 80%)');
  });

  it.each([
    'color-mix(in srgb, redd, blue)',
    'light-dark(redd, blue)',
    'rgb(from redd r g b)',
    'color-mix(in nope, currentColor, red)',
  ])('makes %s a colour error', async (color) => {
    const failure = await (
      await open()
    ).evaluate((color) => failureOf(() => mount(box(), `linear-gradient(${color}, red)`)), color);
    expect(failure.code).toBe('color');
  });

  it('keeps the picture when a theme breaks it, and recovers', async () => {
    const page = await openWithMount('linear-gradient(var(--angle), red, lime)', addStyles);
    const setAngle = (value) =>
      page.evaluate((value) => (host.style.setProperty('--angle', value), nextFrames(3).then(() => errors)), value);
    expect(await setAngle('sideways')).toEqual(['color']);
    await expectOnScreen(page, 'linear-gradient(90deg, red, lime)');
    await setAngle('70deg');
    await expectOnScreen(page, FIRST);
  });
});

it('works under a strict content security policy', async () => {
  const page = await open.cold({
    path: `/?csp=${encodeURIComponent("default-src 'self'; require-trusted-types-for 'script'")}`,
  });
  const violations = await page.evaluate(async (gradient) => {
    const violations = [];
    document.addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
    await loadElement();
    const element = document.body.appendChild(document.createElement('even-light'));
    element.style.cssText = 'width:120px;height:60px;color:red';
    element.setAttribute('gradient', gradient);
    mount(box(), gradient).destroy();
    await advance(200);
    return violations;
  }, 'linear-gradient(70deg, currentColor, lime)');
  expect(violations).toEqual([]);
  await expectOnScreen(page, FIRST);
});

it('shows a colour within sRGB unchanged in display-p3, on screen and in a file', async () => {
  // Chromium 147 ignores the colour space of a WebGL canvas where it composites in software.
  const page = await open({ launchOptions: {} });
  const gradient = 'linear-gradient(rgb(200, 60, 40))';
  const exported = await page.evaluate(async (gradient) => {
    const options = { colorSpace: 'display-p3', dither: false };
    const mounted = mount(box(), gradient, options);
    await mounted.ready;
    const canvas = document.body.appendChild(makeCanvas(120, 60));
    createRenderer(canvas, options).draw(gradient);
    const context = makeCanvas(1, 1).getContext('2d');
    context.drawImage(await createImageBitmap(await mounted.toBlob()), 0, 0);
    return [...context.getImageData(0, 0, 1, 1).data];
  }, gradient);
  expect(largestGap(exported, [200, 60, 40, 255])).toBeLessThanOrEqual(1);
  for (const y of [0, 60]) await expectOnScreen(page, gradient, { y });
});

it('names an <svg>, and warns once of places that are not read', async () => {
  const facts = await (
    await open.cold()
  ).evaluate(async () => {
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    const stops = [0, 42.5, 100].map((offset) => ({ color: 'red', offset }));
    await mount(box(), { type: 'linear', stops }).set({ type: 'radial', stops });
    const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
    return [warnings, (await failureOf(() => mount(svg, 'linear-gradient(red)'))).message];
  });
  expect(facts).toEqual([[expect.stringContaining('stops[1].offset')], expect.stringMatching(/<svg>.*CSS mask/)]);
});
