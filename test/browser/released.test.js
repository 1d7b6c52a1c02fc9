// The programs in test/released were written against earlier releases, and are never edited.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { useBrowser } from '../support/page.js';
import { bundle, OUTPUT, ROOT } from '../support/server.js';

const open = useBrowser();
const folder = join(ROOT, 'test/released');
const tsc = (...args) =>
  execFileSync(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), ...args], {
    cwd: ROOT,
    stdio: 'inherit',
  });

function check(files, libraries) {
  tsc(
    ...`--ignoreConfig --noEmit --strict ${libraries} --module nodenext --jsx react-jsx`.split(' '),
    ...readdirSync(files).map((file) => join(files, file)),
  );
}

// The first only writes the package's types, which the programs are then checked against.
beforeAll(() => {
  tsc('-p', 'tsconfig.build.json');
  check(folder, '--skipDefaultLibCheck');
});

// Motion's own declarations do not pass a check of libraries.
it('types the component for the libraries that wrap it', () => {
  expect(() => check(join(ROOT, 'test/types'), '--skipLibCheck')).not.toThrow();
});

it.each(readdirSync(folder))('%s compiles against the package, and runs', async (file) => {
  await bundle(join(folder, file), join(OUTPUT, 'released'));
  const page = await open();
  const { actual, expected } = await page.evaluate(
    `import('/output/released/${file.replace('.tsx', '.js')}').then(({ run }) => run())`,
  );
  expect(actual).toEqual(expected);
});
