import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../support/server.js';

const folder = join(ROOT, 'shaders');

it.each(readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.glsl')))(
  '%s has no struct, whose members Adreno keeps at 16 bits',
  (file) => {
    expect(readFileSync(join(folder, file), 'utf8').replace(/\/\/.*/g, '')).not.toMatch(/\bstruct\b/);
  },
);
