import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import imports from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';
import noImportCycle from './scripts/no-import-cycle.js';

// What test/in-page/harness.js and the tests themselves put on `window`, for code that runs in the page.
const IN_PAGE = `mount createRenderer spies clock device advance makeCanvas nextFrames box activity settle
  canvasesIn failureOf paintOnGpu loseContexts
  restoreContexts loadElement removeWebGl restoreWebGl mounted host errors both canvas renderer element app handle axe
  outsideTime isOwnCanvas fromImage core animation everyFrame mountAlone pauseAll playAll heading`;

/** Data flows from left to right. A file imports only from its own folder and from the stages before it. */
const STAGES = [
  ['maths', 'color'],
  ['looks'],
  ['parse'],
  ['validate'],
  ['resolve'],
  ['reference', 'gpu', 'css', 'image'],
  ['features'],
  ['page'],
  ['api', 'core'],
  ['compile'],
];
const ENTRY_POINTS = ['index', 'element', 'react', 'image', 'core', 'compile', 'cli'].map((name) => `src/${name}.ts`);

const zones = STAGES.flatMap((folders, stage) =>
  folders.map((folder) => {
    // Maths and colour are one stage. The painters and the image reader stand side by side, and know nothing of each other.
    const closed = STAGES.slice(Math.max(stage, 1))
      .flat()
      .filter((other) => other !== folder);
    return {
      target: `src/${folder}`,
      from: [...closed.map((other) => `src/${other}`), ...ENTRY_POINTS],
      message: 'Data flows one way: see docs/architecture.md.',
    };
  }),
);

/** The same within src/page, whose top files put these folders together. */
const PAGE_STAGES = [['pointer'], ['picture', 'schedule'], ['time', 'host'], ['render']];
const PAGE_TOP = ['director', 'player', 'idle-player', 'on-demand'].map((name) => `${name}.ts`);

const pageZones = PAGE_STAGES.flatMap((folders, stage) =>
  folders.map((folder) => ({
    target: `src/page/${folder}`,
    from: [...PAGE_STAGES.slice(stage).flat(), ...PAGE_TOP]
      .filter((other) => other !== folder)
      .map((other) => `src/page/${other}`),
    message: 'Calls go one way: see docs/architecture.md.',
  })),
);

export default defineConfig(
  { ignores: ['dist', 'demo/dist', 'demo/public', 'test/output'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**', 'demo/src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**'],
    plugins: { imports, local: { rules: { 'no-import-cycle': noImportCycle } } },
    settings: { 'import-x/extensions': ['.ts'] },
    rules: {
      'imports/no-restricted-paths': ['error', { zones: [...zones, ...pageZones], basePath: import.meta.dirname }],
      'local/no-import-cycle': 'error',
    },
  },
  { files: ['src/**'], ignores: ['src/gpu/**'], rules: { 'no-restricted-imports': ['error', 'twgl.js'] } },
  {
    files: ['src/{maths,color,parse,validate,resolve,reference,gpu,css}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document'] },
  },
  { files: ['types/**'], rules: { '@typescript-eslint/no-namespace': 'off' } },
  {
    files: ['test/package/apps/runners/**'],
    languageOptions: { globals: globals.jest },
  },
  { files: ['{test,scripts}/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['test/{browser,demo}/**'],
    languageOptions: { globals: Object.fromEntries(IN_PAGE.split(/\s+/).map((name) => [name, 'readonly'])) },
  },
);
