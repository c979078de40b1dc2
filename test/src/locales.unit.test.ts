import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ArsipError } from '../../src/lib/errors.ts';
import { localizerFor, phrase } from '../../src/lib/localizer.ts';
import { packagePath } from '../../src/lib/modules.ts';
import { phraseSchema } from '../../src/lib/phrase-schema.ts';
import { dictionaryOf, LANGUAGES } from '../../src/locales/loading.ts';
import { BLANK, fill, matchLanguage, type Wording } from '../../src/locales/wording.ts';

const english = dictionaryOf('en');

function blanksOf(wording: Wording = ''): string[] {
  const text = typeof wording === 'string' ? wording : `{count}${Object.values(wording).join()}`;
  return [...text.matchAll(BLANK)].map(([blank]) => blank);
}

describe('the dictionaries', () => {
  test('hold all the wording: no source file has an inline {en, id} pair', () => {
    const sources = ['cli', 'server', 'bots', 'agents', 'tools', 'src'].flatMap((layer) =>
      readdirSync(packagePath(layer), { recursive: true }).map((file) => `${layer}/${file}`),
    );
    const hasPair = (file: string): boolean =>
      /\ben: ['"`][\s\S]{0,800}?\bid: ['"`]/.test(readFileSync(packagePath(file), 'utf8'));
    expect(sources.filter((file) => file.endsWith('.ts') && hasPair(file))).toEqual([]);
  });

  test('leave no gap in Indonesian', () => {
    expect([...english.keys()].filter((key) => !dictionaryOf('id').has(key))).toEqual([]);
  });

  test.each(LANGUAGES)('use in %s only the keys and blanks of English', (language) => {
    const strays = [...dictionaryOf(language)].filter(
      ([key, wording]) =>
        !english.has(key) || blanksOf(wording).some((blank) => !blanksOf(english.get(key)).includes(blank)),
    );
    expect(strays).toEqual([]);
  });
});

test("a count takes its language's plural form, and its reader's digit groups", () => {
  const files = { one: '{count} plik', few: '{count} pliki', other: '{count} plików' };
  expect([1, 3, 5].map((count) => fill(files, { count }, 'pl'))).toEqual(['1 plik', '3 pliki', '5 plików']);
  expect(localizerFor('en-US').t('documents.count', { count: 1 })).toBe('1 document');
  expect(localizerFor('de-DE').t('documents.count', { count: 1200 })).toBe('1.200 documents');
});

test('a value stays as it was given, even if it looks like a blank', () => {
  const text = localizerFor('en-US').t('bots.fileNotSent', { name: '{url} $& {count}', url: 'there' });
  expect(text).toContain('I could not send {url} $& {count} here.');
});

test('a locale reads the closest language that there is', () => {
  const languages = ['id', 'pt', 'pt-BR'];
  const matched = ['ID-id', 'pt-PT', 'pt-BR', 'ido'].map((locale) => matchLanguage(locale, languages));
  expect(matched).toEqual(['id', 'pt', 'pt-BR', undefined]);
});

test('an error keeps its code and its English message, and words what it holds in each language', () => {
  const error = ArsipError.of('invalid', 'workflow.invalid:node', { node: 'A', problem: phrase('rules.required') });
  expect(error).toMatchObject({ code: 'workflow.invalid', message: 'Node A: is required' });
  expect(localizerFor('id-ID').say(error.phrase)).toBe('Simpul A: wajib diisi');
  expect(localizerFor('id-ID').say(new ArsipError('invalid', 'own', 'As given.').phrase)).toBe('As given.');
});

test('a phrase in YAML may name any language, and English fills its gaps', () => {
  expect(phraseSchema.parse({ en: 'Fuel', fr: 'Carburant' })).toEqual({ en: 'Fuel', id: 'Fuel', fr: 'Carburant' });
});
