import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readValues } from '../compare/values.js';
import { chromiumFlags, findBrowser } from '../support/browser.js';
import { OUTPUT } from '../support/server.js';

function makeFile(name, content = '') {
  mkdirSync(join(OUTPUT, 'files'), { recursive: true });
  writeFileSync(join(OUTPUT, 'files', name), content);
  return join(OUTPUT, 'files', name);
}

describe('the launcher', () => {
  it('takes the setting before the machine', async () => {
    const [chosen, installed] = [makeFile('my-browser'), makeFile('chromium')];
    const env = { PATH: join(OUTPUT, 'files') };
    expect(await findBrowser('swiftshader', { env })).toEqual({ executablePath: installed });
    expect(await findBrowser('swiftshader', { env: { ...env, EVENLIGHT_BROWSER: chosen } })).toEqual({
      executablePath: chosen,
    });
  });

  it('says so when the setting is wrong', async () => {
    await expect(findBrowser('swiftshader', { env: { EVENLIGHT_BROWSER: 'nowhere' } })).rejects.toThrow(
      /EVENLIGHT_BROWSER is nowhere/,
    );
  });

  it('turns the sandbox off only for root', () => {
    expect(chromiumFlags('swiftshader', 0)).toContain('--no-sandbox');
    expect(chromiumFlags('swiftshader', 1000)).not.toContain('--no-sandbox');
  });
});

describe('a file of values to compare', () => {
  const text = '\ufeffa(b)\r\n\r\n"c(d)"\n{"css": "e(f)", "source": "g"}';

  it.each(['utf8', 'utf16le'])('may mix plain and JSON lines, in %s', (encoding) => {
    expect(readValues(makeFile('values', Buffer.from(text, encoding)))).toEqual(['a(b)', 'c(d)', 'e(f)']);
  });

  it('has its bad line named', () => {
    expect(() => readValues(makeFile('values', 'a(b)\n{"css": 1}'))).toThrow(/line 2/);
  });
});
