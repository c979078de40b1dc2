import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const common = {
  maxWorkers: Math.min(availableParallelism(), 4),
  testTimeout: 120_000,
  hookTimeout: 240_000,
  expect: { poll: { timeout: 30_000, interval: 50 } },
};

/** A file's ending says what it needs; see docs/development.md. */
export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...common,
          name: 'embedded',
          include: ['test/**/*.test.ts'],
          exclude: ['test/**/*.{browser,cluster,system}.test.ts'],
        },
      },
      {
        test: {
          ...common,
          name: 'cluster',
          include: ['test/**/*.test.ts'],
          exclude: ['test/**/*.{unit,browser,system}.test.ts'],
          globalSetup: 'test/services/setup.ts',
        },
      },
      { test: { ...common, name: 'browser', include: ['test/**/*.browser.test.ts'], fileParallelism: false } },
      { test: { ...common, name: 'system', include: ['test/**/*.system.test.ts'], fileParallelism: false } },
    ],
  },
});
