/** A language is a folder beside this file, and an area is a file in it. */
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Wording } from './wording.ts';

type Area = Partial<Record<'phrases' | 'errors', Record<string, Wording>>>;

const ROOT = fileURLToPath(new URL('.', import.meta.url));
const ENDING = extname(import.meta.url);
const require = createRequire(import.meta.url);

export const LANGUAGES: readonly string[] = readdirSync(ROOT, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)
  .sort();

/** Not `import()`: wording is needed at once, and a top-level await would keep programs from requiring Arsip. */
function readArea(path: string): Area {
  return ENDING === '.ts' ? require('tsx/cjs/api').require(path, import.meta.url) : require(path);
}

function read(language: string): Map<string, Wording> {
  const dictionary = new Map<string, Wording>();
  const files = LANGUAGES.includes(language) ? readdirSync(join(ROOT, language)) : [];
  for (const file of files.filter((name) => name.endsWith(ENDING) && !name.endsWith('.d.ts'))) {
    const { phrases = {}, errors = {} } = readArea(join(ROOT, language, file));
    const area = file.slice(0, -ENDING.length);
    for (const [key, wording] of Object.entries(phrases)) dictionary.set(`${area}.${key}`, wording);
    for (const [key, wording] of Object.entries(errors)) dictionary.set(`errors.${key}`, wording);
  }
  return dictionary;
}

const dictionaries = new Map<string, Map<string, Wording>>();

/** Read at its first use, so a worker that says nothing loads nothing. */
export function dictionaryOf(language: string): ReadonlyMap<string, Wording> {
  if (!dictionaries.has(language)) dictionaries.set(language, read(language));
  return dictionaries.get(language) as Map<string, Wording>;
}
