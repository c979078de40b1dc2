import { readdirSync, readFileSync } from 'node:fs';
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

/** These replace a module, as WhatsApp's stand-in does, so each needs the source and a process to itself. */
const MOCKING = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .map((file) => `test/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.ts'))
  .filter((file) => /vi\.mock\(|support\/whatsapp(-phone)?\.ts/.test(readFileSync(file, 'utf8')));

// Arsip's worker processes give way to all others. Tests take the same priority, or they would starve each other's.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

const common = {
  // Many tests wait for a timer or for another process.
  maxWorkers: Math.min(availableParallelism() + 1, 4),
  testTimeout: 120_000,
  hookTimeout: 240_000,
  expect: { poll: { timeout: 30_000, interval: 50 } },
};

/** The files with this ending but none of the others, as two projects: NAME and NAME-mocking. */
function suite(
  name: string,
  { ending = '', others = '' },
  options: TestUserConfig = {},
): TestProjectInlineConfiguration[] {
  const exclude = others ? [`test/**/*.{${others}}.test.ts`] : [];
  const mocking = MOCKING.filter((file) => file.endsWith(`${ending}.test.ts`));
  return [
    {
      plugins: IS_BUILT ? [theBuild] : [],
      test: {
        ...{ ...common, ...options, name },
        include: [`test/**/*${ending}.test.ts`],
        exclude: [...exclude, ...mocking],
        isolate: false,
        setupFiles: 'test/support/tidy-up.ts',
        server: { deps: { external: [/\/dist\/(cli|server|bots|agents|tools|src)\//] } },
      },
    },
    { test: { ...common, ...options, name: `${name}-mocking`, include: mocking, exclude } },
  ];
}

/** A file's ending says what it needs; see docs/development.md. */
export default defineConfig({
  test: {
    projects: [
      ...suite('embedded', { others: 'browser,cluster,system' }),
      ...suite('cluster', { others: 'unit,browser,system' }, { globalSetup: 'test/services/setup.ts' }),
      ...suite('browser', { ending: '.browser' }, { maxWorkers: 2 }),
      ...suite('system', { ending: '.system' }, { maxWorkers: 1 }),
    ],
  },
});
