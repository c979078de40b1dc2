import { availableParallelism, constants, getPriority, setPriority } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, type TestProjectInlineConfiguration, type TestUserConfig } from 'vitest/config';

const ROOT = fileURLToPath(new URL('.', import.meta.url)).replaceAll('\\', '/');
const LAYER_FILE = /^(?:cli|server|bots|agents|tools|src)\/.+(?=\.ts$)/;
// The npm scripts build first. A bare `vitest` runs the source.
const IS_BUILT = process.env.npm_lifecycle_event?.startsWith('test') ?? false;

/** Gives tests the build for the source that they import. It is what ships, and Node loads it with no transform. */
const theBuild: Plugin = {
  name: 'the-build',
  enforce: 'pre',
  async resolveId(source, importer) {
    const file = (await this.resolve(source, importer))?.id.replace(ROOT, '').match(LAYER_FILE);
    return file && `${ROOT}dist/${file[0]}.js`;
  },
};

// Arsip's worker processes give way to all others. Tests take the same priority, or they would starve each other's.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

const ending = (...names: string[]): string[] => names.map((name) => `test/**/*.${name}.test.ts`);

function suite(name: string, options: TestUserConfig, isBuilt = IS_BUILT): TestProjectInlineConfiguration {
  return {
    plugins: isBuilt ? [theBuild] : [],
    test: {
      name,
      include: ['test/**/*.test.ts'],
      // Many tests wait for a timer or for another process.
      maxWorkers: Math.min(availableParallelism() + 1, 4),
      isolate: false,
      testTimeout: 120_000,
      hookTimeout: 240_000,
      expect: { poll: { timeout: 30_000, interval: 50 } },
      setupFiles: 'test/support/tidy-up.ts',
      server: { deps: { external: [/\/dist\/(cli|server|bots|agents|tools|src)\//] } },
      ...options,
    },
  };
}

/** A file's ending says what it needs; see docs/development.md. */
export default defineConfig({
  test: {
    projects: [
      suite('embedded', { exclude: ending('slow', 'mocking', 'browser', 'cluster', 'system') }),
      suite('slow', { include: ending('slow') }),
      suite('mocking', { include: ending('mocking'), isolate: true }, false),
      suite('cluster', {
        exclude: ending('unit', 'unit.slow', 'mocking', 'browser', 'system'),
        globalSetup: 'test/services/setup.ts',
      }),
      suite('browser', { include: ending('browser'), maxWorkers: 2 }),
      suite('system', { include: ending('system'), maxWorkers: 1 }),
    ],
  },
});
