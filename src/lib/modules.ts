import { readFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

/** `.ts` when running from source, `.js` once built. */
export const MODULE_ENDING = extname(import.meta.url);
export const RUNS_FROM_SOURCE = MODULE_ENDING === '.ts';

/** A path inside the installed package, such as `schemas` or `dist/web`. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`${RUNS_FROM_SOURCE ? '../..' : '../../..'}/${path}`, import.meta.url));
}

/** The default export of each module directly in a folder. This is why a new tool, route or command is one new file. */
export async function loadFolder<T>(folder: URL): Promise<T[]> {
  const names = (await readdir(folder)).filter((name) => name.endsWith(MODULE_ENDING) && !name.endsWith('.d.ts'));
  const modules: { default?: T }[] = await Promise.all(names.sort().map((name) => import(new URL(name, folder).href)));
  return modules.flatMap((module) => (module.default ? [module.default] : []));
}

export const ARSIP_VERSION: string = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version;
