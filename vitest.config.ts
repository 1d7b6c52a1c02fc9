import { defineConfig } from 'vitest/config';
import { plugins } from './vite.config.ts';

export default defineConfig(({ mode }) => ({
  plugins: [plugins()],
  test: {
    include: [mode === 'site' ? 'test/demo/*.test.js' : 'test/{unit,browser,docs}/*.test.js'],
    globalSetup: 'test/support/setup.js',
    setupFiles: ['test/support/seed.js', 'test/support/equality.js'],
    // The reference painter is several times slower through vitest's module runner.
    server: { deps: { external: [/\/dist\//] } },
    // No test mocks a module. A worker that keeps them also keeps the reference painter compiled.
    isolate: false,
    // The reference painter makes many short-lived arrays.
    execArgv: ['--max-semi-space-size=64'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // A browser test spends much of its time waiting for frames. Firefox and WebKit would share one screen.
    maxWorkers: /firefox|webkit/.test(process.env.EVENLIGHT_DRIVER ?? '') ? 1 : 3,
    // Most polls take a screenshot, which competes with what they wait for.
    expect: { poll: { timeout: 100_000, interval: 250 } },
  },
}));
