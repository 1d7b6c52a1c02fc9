import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// What test/in-page/harness.js and the tests themselves put on `window`, for code that runs in the page.
const IN_PAGE = `mount createRenderer spies sleep makeCanvas nextFrames box activity failureOf paintOnGpu loseContexts
  restoreContexts loadElement removeWebGl mounted host errors both canvas renderer element app handle axe`;

const onlyIn = (folder, group) => ({ group, message: `Only src/${folder} and src/api may use this.` });

export default defineConfig(
  { ignores: ['dist', 'demo/dist', 'test/output'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**', 'demo/src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // Data flows one way: the earlier stages know nothing of the GPU or the page.
    files: ['src/{color,parse,validate,resolve,reference,css}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [onlyIn('gpu', ['twgl.js', '**/gpu/*']), onlyIn('page', ['**/page/*'])] },
      ],
      'no-restricted-globals': ['error', 'window', 'document'],
    },
  },
  { files: ['test/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['test/{browser,demo}/**'],
    languageOptions: { globals: Object.fromEntries(IN_PAGE.split(/\s+/).map((name) => [name, 'readonly'])) },
  },
);
