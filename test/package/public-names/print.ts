/** Prints a checkout's public names, for a release's fixture: `tsx test/package/public-names/print.ts [FOLDER]`. */
import { resolve } from 'node:path';
import { publicNames } from './list.ts';

for (const [owner, names] of Object.entries(await publicNames(resolve(process.argv[2] ?? '.')))) {
  const leaves = [...new Set(names)].filter((name) => !names.some((other) => other.startsWith(`${name}.`)));
  console.log([`${owner}:`, ...leaves].join(' '));
}
