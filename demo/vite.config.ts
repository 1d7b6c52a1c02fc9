import { join } from 'node:path';
import { defineConfig } from 'vite';
import { glsl, shakeTwgl } from '../vite.plugins.ts';

export default defineConfig({
  root: import.meta.dirname,
  // Relative URLs let the site live under any path.
  base: './',
  plugins: [glsl(), shakeTwgl()],
  resolve: { alias: { evenlight: join(import.meta.dirname, '../src/index.ts') } },
});
