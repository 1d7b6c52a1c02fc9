// Writes the site's shadcn registry, with the compiler that `npm run build` has made.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';

const at = (path) => join(import.meta.dirname, '..', path);

export async function writeRegistry(site) {
  const alias = { 'evenlight/compile': at('dist/compile.js'), evenlight: at('dist/index.js') };
  const { NODE_ENV } = process.env;
  const { module } = await runnerImport(at('demo/src/model/registry.ts'), { resolve: { alias } });
  // Vite sets it for the whole process.
  if (NODE_ENV === undefined) delete process.env.NODE_ENV;
  mkdirSync(join(site, 'r'), { recursive: true });
  for (const [name, content] of Object.entries(module.registryFiles()))
    writeFileSync(join(site, 'r', name), JSON.stringify(content));
}
