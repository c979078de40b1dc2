/** What a dictionary is made of, and how its blanks are filled. Pure, so that the web app shares it. */

/** A text with `{blanks}`, or one such text for each plural form of `{count}`. */
export type Wording = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** Another language's version of English wordings. It may have gaps. */
export type Translation<English> = { [Key in keyof English]?: Wording };

type BlanksIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Exclude<Name, `${string} ${string}`> | BlanksIn<Rest>
  : never;
type Blanks<English> = English extends string ? BlanksIn<English> : 'count' | BlanksIn<English[keyof English]>;

/** What follows a key in a call: a value for each blank of its English wording, or nothing when it has none. */
export type ValuesFor<English, Value = string | number> = [Blanks<English>] extends [never]
  ? []
  : [values: { [Name in Blanks<English>]: Name extends 'count' ? number : Value }];

export const BLANK = /\{(\w+)\}/g;

const pluralRules = new Map<string, Intl.PluralRules>();

function formFor(wording: Wording, language: string, count: unknown): string {
  if (typeof wording === 'string') return wording;
  const rules = pluralRules.get(language) ?? new Intl.PluralRules(language);
  pluralRules.set(language, rules);
  return wording[rules.select(Number(count))] ?? wording.other;
}

/**
 * Only `{count}` is written in the locale's way: other numbers are mostly rows, years and versions.
 *
 * @example fill({ one: '{count} file', other: '{count} files' }, { count: 1200 }, 'en') // "1,200 files"
 */
export function fill(wording: Wording, values: Record<string, unknown>, language: string, locale = language): string {
  return formFor(wording, language, values.count).replace(BLANK, (_, name: string) =>
    name === 'count' ? Number(values.count).toLocaleString(locale) : String(values[name]),
  );
}

/** The language among these that a locale such as `pt-BR` reads, if any. */
export function matchLanguage(locale: string, languages: readonly string[]): string | undefined {
  const tag = `${locale.toLowerCase()}-`;
  return languages
    .filter((language) => tag.startsWith(`${language.toLowerCase()}-`))
    .sort()
    .pop();
}
