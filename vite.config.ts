import { defineConfig } from 'vite';
import { glsl, shakeTwgl, shortenProperties } from './vite.plugins.ts';

// Modules stay apart so that an app's bundler can drop what it does not use.
const modules = defineConfig({
  plugins: [glsl(), shakeTwgl(), shortenProperties()],
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: ['src/index.ts', 'src/element.ts', 'src/react.ts'], formats: ['es'] },
    rolldownOptions: {
      // 'use client' does survive, since modules are kept apart.
      checks: { moduleLevelDirective: false },
      external: ['culori/fn', 'react'],
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: ({ name }) => (name.includes('twgl') ? 'vendor/twgl.js' : '[name].js'),
      },
    },
  },
});

// <even-light> and its dependencies in one file, for a script tag.
const script = defineConfig({
  plugins: [glsl(), shakeTwgl(), shortenProperties()],
  build: {
    target: 'es2022',
    emptyOutDir: false,
    license: { fileName: 'third-party-licenses.md' },
    lib: { entry: 'src/element.ts', formats: ['iife'], name: 'EvenLight', fileName: () => 'even-light.min.js' },
  },
});

export default defineConfig(({ mode }) => (mode === 'script' ? script : modules));
