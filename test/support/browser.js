// Finds a browser and starts it on a software WebGL driver, so that results do not depend on the machine's GPU.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { launchWebKit } from './webkit.js';

export const DRIVER = process.env.EVENLIGHT_DRIVER ?? 'swiftshader';

const DRIVER_FLAGS = {
  swiftshader: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
  // Composites in software too, as on a virtual desktop or an audit server.
  'no-gpu': ['--enable-unsafe-swiftshader'],
  llvmpipe: ['--use-angle=gl-egl', '--ignore-gpu-blocklist', '--enable-gpu'],
};
const COMMON_FLAGS = ['--disable-quic', '--disable-component-update', '--force-color-profile=srgb'];

const CHROMIUMS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const FIREFOXES = ['firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'];

function findOnMachine(names, path) {
  const folders = path.split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => (/[\\/]/.test(name) ? name : folders.map((folder) => join(folder, name))))
    .find(existsSync);
}

/** The Linux x64 build inside @sparticuz/chromium, with the libraries that a bare machine lacks. */
async function unpackChromium() {
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  // The package unpacks these by itself only on AWS Lambda.
  const folder = dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium'));
  const { inflate } = await import(pathToFileURL(join(folder, '../esm/lambdafs.js')));
  const libraries = await inflate(join(folder, '../../bin/al2023.tar.br'));
  const LD_LIBRARY_PATH = [join(libraries, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  return {
    executablePath,
    headless: 'shell',
    env: { ...process.env, LD_LIBRARY_PATH, FONTCONFIG_PATH: join(tmpdir(), 'fonts') },
  };
}

/** From the setting, then the machine, then the npm package. */
export async function findBrowser(driver = DRIVER, { env, platform, arch } = process) {
  const isFirefox = driver === 'firefox';
  const setting = isFirefox ? 'EVENLIGHT_FIREFOX' : 'EVENLIGHT_BROWSER';
  if (env[setting] === 'bundled' && !isFirefox) return unpackChromium();
  if (env[setting] && !existsSync(env[setting]))
    throw new Error(`${setting} is ${env[setting]}, which does not exist.`);
  const executablePath = env[setting] || findOnMachine(isFirefox ? FIREFOXES : CHROMIUMS, env.PATH ?? '');
  if (executablePath) return { executablePath };
  if (!isFirefox && platform === 'linux' && arch === 'x64') return unpackChromium();
  const [name, apt] = isFirefox ? ['Firefox', 'firefox-esr'] : ['Chrome or Chromium', 'chromium'];
  throw new Error(
    `No browser found. Install ${name} (on Debian: apt-get install ${apt}), or set ${setting} to its path.`,
  );
}

export function chromiumFlags(driver, uid = process.getuid?.()) {
  if (!DRIVER_FLAGS[driver])
    throw new Error(`Unknown driver ${driver}. Use swiftshader, no-gpu, llvmpipe, firefox or webkit.`);
  // Chromium cannot sandbox itself as root.
  return [...DRIVER_FLAGS[driver], ...COMMON_FLAGS, ...(uid === 0 ? ['--no-sandbox'] : [])];
}

export async function launch(driver = DRIVER, { prefs, flags = [], ...options } = {}) {
  if (driver === 'webkit') return launchWebKit();
  const found = { ...(await findBrowser(driver)), protocolTimeout: 900_000 };
  if (driver !== 'firefox') {
    const env = { ...(found.env ?? process.env), LIBGL_ALWAYS_SOFTWARE: '1' };
    return puppeteer.launch({ ...found, ...options, env, args: [...chromiumFlags(driver), ...flags] });
  }
  // Headless Firefox has no WebGL on Linux, so it runs under xvfb-run.
  return puppeteer.launch({
    ...found,
    browser: 'firefox',
    headless: false,
    extraPrefsFirefox: { 'webgl.force-enabled': true, ...prefs },
  });
}

/** The name of the page's WebGL2 driver. Throws if there is none, or if it is not the one that was asked for. */
export async function checkDriver(page, driver = DRIVER) {
  const name = await page.evaluate(() => {
    const gl = document.createElement('canvas').getContext('webgl2');
    return gl && gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  });
  if (name && (!DRIVER_FLAGS[driver] || name.toLowerCase().includes(driver.replace('no-gpu', 'swiftshader'))))
    return name;
  const advice = {
    llvmpipe: ' On Debian it needs chromium, libgl1-mesa-dri and libegl1.',
    firefox: ' Run it under xvfb-run.',
    webkit: ' Run it under xvfb-run.',
  };
  throw new Error(`Expected WebGL2 on ${driver}, but found ${name ?? 'none'}.${advice[driver] ?? ''}`);
}
