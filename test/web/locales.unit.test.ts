import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BLANK, type Wording } from '../../src/locales/wording.ts';
import { OPERATOR } from '../../src/people/person.ts';

type Phrases = Record<string, Wording>;

const read = (file: string) => readFileSync(file, 'utf8');
const sources = readdirSync('web', { recursive: true, encoding: 'utf8' })
  .map((file) => join('web', file))
  .filter((file) => /\.(ts|vue)$/.test(file) && !file.includes('locales'));

async function dictionaryOf(language: string): Promise<Phrases> {
  const areas = readdirSync(`web/locales/${language}`).map(async (file) => {
    const { phrases }: { phrases: Phrases } = await import(resolve('web/locales', language, file));
    return Object.entries(phrases).map(([key, wording]) => [`${basename(file, '.ts')}.${key}`, wording]);
  });
  return Object.fromEntries((await Promise.all(areas)).flat());
}

const english = await dictionaryOf('en');
const keysIn = (file: string) =>
  [...read(file).matchAll(/'(\w+\.[\w.]+)'/g)].map(([, key]) => key).filter((key) => key in english);

/** A file and all of the web app's that it imports, at once or later. */
function reachedFrom(file: string, reached = new Set<string>()): Set<string> {
  if (reached.has(file) || !sources.includes(file)) return reached;
  reached.add(file);
  for (const [, path] of read(file).matchAll(/(?:^import (?!type)[^']*|import\()'(\.[^']+)'/gm)) {
    reachedFrom(join(dirname(file), path), reached);
  }
  return reached;
}

function areasUsedFrom(file: string): string[] {
  const areas = [...reachedFrom(file)].flatMap(keysIn).map((key) => key.split('.')[0]);
  return [...new Set(areas)].filter((area) => !['common', 'shell', 'fields'].includes(area)).sort();
}

test('no wording in two languages stands outside the dictionaries', () => {
  expect(sources.filter((file) => /\ben: ['"`]/.test(read(file)))).toEqual([]);
});

test('Indonesian has every phrase, with the same blanks', async () => {
  const blanksIn = (wording: Wording) => new Set(JSON.stringify(wording).match(BLANK));
  const shapeOf = (phrases: Phrases) =>
    Object.fromEntries(Object.entries(phrases).map(([key, wording]) => [key, blanksIn(wording)]));
  expect(shapeOf(await dictionaryOf('id'))).toEqual(shapeOf(english));
});

test('every phrase is used', () => {
  const used = new Set(sources.flatMap(keysIn));
  expect(Object.keys(english).filter((key) => !used.has(key) && !key.startsWith('fields.'))).toEqual([]);
});

test.each(readdirSync('web/pages'))('the %s page lists the areas that it speaks from', (name) => {
  const file = join('web/pages', name, 'page.ts');
  const listed =
    read(file)
      .match(/areas: \[(.*?)\]/s)[1]
      .match(/\w+/g) ?? [];
  expect(listed.sort()).toEqual(areasUsedFrom(file));
});

test('the frame speaks only from the areas that every page has', () => {
  expect(areasUsedFrom(join('web/main.ts'))).toEqual([]);
});

test('a partial third language is added by files alone, and English fills its gaps', async () => {
  mkdirSync('.cache', { recursive: true });
  const copy = mkdtempSync(resolve('.cache/web-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const path of ['web/kit', 'web/locales', 'src/locales/wording.ts']) {
    cpSync(path, join(copy, path), { recursive: true });
  }
  const documentCount = { one: '{count} dokument', few: '{count} dokumenty', other: '{count} dokumentów' };
  mkdirSync(join(copy, 'web/locales/pl'));
  for (const [area, phrases] of Object.entries({ common: { documentCount }, chat: { send: 'Wyślij' } })) {
    writeFileSync(join(copy, `web/locales/pl/${area}.ts`), `export const phrases = ${JSON.stringify(phrases)};`);
  }
  const { language, loadPhrases, say, setMe, t } = await import(join(copy, 'web/kit/localizer.ts'));
  const { localeOptions } = await import(join(copy, 'web/kit/regions.ts'));

  await setMe(OPERATOR);
  await loadPhrases(['chat', 'vendors']);
  expect(localeOptions('en-US')).toContainEqual({ value: 'pl', label: 'Polish' });

  const switching = setMe({ ...OPERATOR, locale: 'pl-PL' });
  expect(t('chat.send')).toBe('Send');
  await switching;
  expect(language.value).toBe('pl');
  expect(t('chat.send')).toBe('Wyślij');
  expect([1, 3, 5].map((count) => t('common.documentCount', { count }))).toEqual([
    '1 dokument',
    '3 dokumenty',
    '5 dokumentów',
  ]);
  expect([t('chat.reply'), t('vendors.splitOff', { alias: 'Shel' })]).toEqual(['Reply', 'Split off Shel']);
  expect(say({ en: 'Fuel', id: 'Bensin' })).toBe('Fuel');
});
