/** A language is a folder of modules, for what Arsip says and for what it reads alike. */
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ENDING = extname(import.meta.url);
const require = createRequire(import.meta.url);

export function languagesIn(root: URL): string[] {
  return readdirSync(root, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? entry.name : []))
    .sort();
}

/** Not `import()`: words are needed at once, and a top-level await would keep programs from requiring Arsip. */
const load = <Module>(path: string): Module =>
  ENDING === '.ts' ? require('tsx/cjs/api').require(path, import.meta.url) : require(path);

/** A language's modules, each with its file's name. */
export function modulesOf<Module>(root: URL, language: string): [name: string, module: Module][] {
  const folder = join(fileURLToPath(root), language);
  return readdirSync(folder)
    .filter((file) => file.endsWith(ENDING) && !file.endsWith('.d.ts'))
    .map((file) => [file.slice(0, -ENDING.length), load(join(folder, file))]);
}
