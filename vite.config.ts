import { defineConfig, type PluginOption } from 'vite';
import glsl from 'vite-plugin-glsl';
import { pieces } from './scripts/pieces.js';

/** Resolves each shader's #include lines and drops its comments and spacing. It renames nothing. */
const shaders = (): PluginOption => glsl({ removeDuplicatedImports: true, minify: true });

/** What any build of the source needs. */
export const plugins = (): PluginOption => [shaders(), pieces([shaders()])];

const ENTRY_POINTS = [
  'src/index.ts',
  'src/element.ts',
  'src/react.ts',
  'src/image.ts',
  'src/core.ts',
  'src/compile.ts',
];

// Modules stay apart so that an app's bundler can drop what it does not use.
const modules = defineConfig({
  plugins: [plugins()],
  build: {
    target: 'es2022',
    minify: false,
    sourcemap: true,
    lib: { entry: [...ENTRY_POINTS, 'src/cli.ts'], formats: ['es'] },
    rolldownOptions: {
      // 'use client' does survive, since modules are kept apart.
      checks: { moduleLevelDirective: false },
      external: ['color-name', 'image-dimensions', 'react', 'twgl.js', /^node:/],
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
});

// For Jest, which cannot load ES modules without being set up to. color-name and image-dimensions are only published so.
const commonJs = defineConfig({
  plugins: [
    plugins(),
    {
      name: 'mark-commonjs',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
      },
    },
  ],
  build: {
    ...modules.build,
    outDir: 'dist/cjs',
    lib: { entry: ENTRY_POINTS, formats: ['cjs'] },
    rolldownOptions: {
      checks: { moduleLevelDirective: false },
      external: ['react', 'twgl.js'],
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});

// <even-light> and its dependencies in one file, for a script tag.
const script = defineConfig({
  plugins: [plugins()],
  build: {
    target: 'es2022',
    emptyOutDir: false,
    sourcemap: true,
    license: { fileName: 'third-party-licenses.md' },
    lib: { entry: 'src/element.ts', formats: ['iife'], name: 'EvenLight', fileName: () => 'even-light.min.js' },
  },
});

export default defineConfig(({ mode }) => ({ script, commonjs: commonJs })[mode] ?? modules);
