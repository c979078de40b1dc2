/** Settings that are allowed, yet probably not what was meant. No warning repeats a value, which may be a secret. */
import { distance as editDistance } from 'fastest-levenshtein';
import type { EnvEntry } from './env-file.ts';
import { type Environment, readEnvFile, settingsSchema } from './settings.ts';

const NAMES = Object.keys(settingsSchema.shape);

function misspelling(name: string): string[] {
  if (NAMES.includes(name)) return [];
  const upper = name.toUpperCase();
  const distance = (known: string): number => (`ARSIP_${known}` === upper ? 0 : editDistance(known, upper));
  const [meant] = NAMES.filter((known) => distance(known) <= Math.min(2, known.length / 5)).sort(
    (one, other) => distance(one) - distance(other),
  );
  if (meant) return [`${name} is not a setting, so it has no effect. Did you mean ${meant}?`];
  return upper.startsWith('ARSIP_') ? [`${name} is not a setting, so it has no effect. See docs/settings.md.`] : [];
}

function doubtsAbout({ name, value, line, isCut }: EnvEntry, all: EnvEntry[]): string[] {
  if (!NAMES.includes(name)) return misspelling(name);
  const later = all.find((other) => other.name === name && other.line > line && other.value !== value);
  return [
    later && `${name} is set again on line ${later.line}, and that one counts.`,
    isCut && `the value of ${name} ends at its #. Put it in quotes to keep the rest.`,
    /^~\/|\$\{\w+\}|^\$[A-Z]+\//.test(value) && `~ and $NAME are not expanded in ${name}. Write the value in full.`,
  ].flatMap((doubt) => doubt || []);
}

export function settingsWarnings(environment: Environment = process.env): string[] {
  const { entries, unreadable } = readEnvFile();
  // The machine has many variables of its own, so only those that are plainly meant for Arsip are looked at.
  const ours = Object.keys(environment).filter((name) => /^(ARSIP_|MONGODB_UR|NEO4J_UR|REDIS_UR)/i.test(name));
  return [
    ...unreadable.map(({ line }) => `.env:${line}: this line is not NAME=value, so it has no effect.`),
    ...entries.flatMap((entry) => doubtsAbout(entry, entries).map((doubt) => `.env:${entry.line}: ${doubt}`)),
    ...ours.flatMap(misspelling),
  ];
}
