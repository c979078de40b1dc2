// Installs and builds whatever is missing or stale. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCES = ['cli', 'server', 'bots', 'agents', 'tools', 'src', 'web', 'package-lock.json'];
const BUILT = 'dist/.built';
const INSTALLED = 'node_modules/.package-lock.json';

/** @type {(path: string) => number} */
function lastChangeMs(path) {
  if (!existsSync(path)) return 0;
  const entry = statSync(path);
  const children = entry.isDirectory() ? readdirSync(path) : [];
  return Math.max(entry.mtimeMs, ...children.map((child) => lastChangeMs(join(path, child))));
}

/** @type {(command: string) => void} */
function run(command) {
  // Progress goes to standard error, so that `npm pack --json` and the like stay readable.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

if (!process.argv.includes('--installed') && lastChangeMs('package-lock.json') > lastChangeMs(INSTALLED)) {
  console.error('Installing packages…');
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}

if (process.argv.includes('--force') || Math.max(...SOURCES.map(lastChangeMs)) > lastChangeMs(BUILT)) {
  console.error('Building Arsip…');
  rmSync('dist', { recursive: true, force: true });
  run('node node_modules/typescript/bin/tsc -p tsconfig.build.json');
  run('node node_modules/vite/bin/vite.js build web --logLevel warn');
  chmodSync('dist/cli/main.js', 0o755);
  writeFileSync(BUILT, '');
}
