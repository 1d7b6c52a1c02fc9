import { join } from 'node:path';
import { defineConfig } from 'vite';
import { plugins } from '../vite.config.ts';

const at = (path: string): string => join(import.meta.dirname, path);

export default defineConfig({
  root: import.meta.dirname,
  // Relative URLs let the site live under any path.
  base: './',
  plugins: [
    plugins(),
    {
      // Vite serves no folder of public/ by its index, and would answer with the studio.
      name: 'manual-index',
      configureServer: ({ middlewares }) =>
        void middlewares.use((request, response, next) =>
          /^\/manual\/?$/.test(request.url!)
            ? response.writeHead(302, { location: '/manual/index.html' }).end()
            : next(),
        ),
    },
  ],
  resolve: {
    alias: {
      'evenlight/element': at('../src/element.ts'),
      'evenlight/compile': at('../src/compile.ts'),
      'evenlight/core': at('../src/core.ts'),
      'evenlight/image': at('../src/image.ts'),
      evenlight: at('../src/index.ts'),
    },
  },
  build: { rolldownOptions: { input: [at('index.html'), at('gallery.html'), at('check.html')] } },
});
