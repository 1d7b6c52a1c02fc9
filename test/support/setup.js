import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { writeManual } from '../../scripts/manual.js';
import { writeRegistry } from '../../scripts/registry.js';
import { DRIVER, findBrowser } from './browser.js';
import { buildLibrary, bundle, OUTPUT, ROOT, serve } from './server.js';

/** The tests' clock stands still while the library's second download is fetched. */
const timelessImports = {
  name: 'timeless-imports',
  transform: (code, id) =>
    id.startsWith(join(ROOT, 'dist')) ? code.replace(/\bimport\((?!\))[^)]+\)/g, 'window.outsideTime($&)') : undefined,
};

/** No browser API can see the library parse text, resolve a gradient or compile a plan, so those functions count for themselves. */
const countedLayouts = {
  name: 'counted-layouts',
  transform: (code, id) =>
    id.startsWith(join(ROOT, 'dist'))
      ? code
          .replace(/^function (resolve|compile|layOut\w+)\(.*\{$/gm, '$& if (globalThis.spies) spies.layouts++;')
          .replace(/^function (compile|describeProgram)\(.*$/m, '$& if (globalThis.spies) spies.plans++;')
          .replace(/^function tokenize\(.*\{$/m, '$& if (globalThis.spies) spies.parses++;')
      : undefined,
};

async function buildSite() {
  const outDir = join(OUTPUT, 'a/demo');
  await build({
    configFile: join(ROOT, 'demo/vite.config.ts'),
    logLevel: 'error',
    build: { outDir, emptyOutDir: true },
  });
  writeManual(outDir);
  await writeRegistry(outDir);
  // `npm pack` would build the package again.
  execFileSync('tar', ['-czf', join(outDir, 'evenlight.tgz'), '-C', ROOT, 'package.json']);
  copyFileSync(join(ROOT, 'dist/even-light.min.js'), join(outDir, 'even-light.min.js'));
}

/** Browser tests run against the built package, and the demo as built for release and served from a sub-path. */
export default async function setup({ provide, config }) {
  // The bundled browser is unpacked here, once, or workers would start it while another was still writing it.
  await Promise.all([buildLibrary(), DRIVER === 'webkit' || findBrowser()]);
  const scripts = ['harness', 'worker', 'react-app'].map((name) => join(ROOT, `test/in-page/${name}.js`));
  await bundle(scripts, join(OUTPUT, 'in-page'), 'development', [timelessImports, countedLayouts]);
  await bundle([join(ROOT, 'test/in-page/mount-alone.js')], join(OUTPUT, 'in-page/alone'), 'development', [
    timelessImports,
    countedLayouts,
  ]);
  if (config.include.some((pattern) => pattern.startsWith('test/demo'))) await buildSite();
  const server = await serve({
    '/in-page/': join(OUTPUT, 'in-page'),
    '/dist/': join(ROOT, 'dist'),
    '/output/': OUTPUT,
    '/mediabunny/': join(ROOT, 'node_modules/mediabunny/dist/bundles'),
    '/images/': join(ROOT, 'test/fixtures/images'),
  });
  const profiles = join(OUTPUT, 'profiles');
  rmSync(profiles, { recursive: true, force: true });
  provide('profiles', profiles);
  provide('url', server.url);
  return server.close;
}
