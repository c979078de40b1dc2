/** Makes regular expressions of patterns. All of them match whole words, in any case. */

export const WORD_START = '(?<![\\p{L}\\p{N}])';
export const WORD_END = '(?![\\p{L}\\p{N}])';

/** A pattern for any of these phrases, the longest first. With none, it matches nothing. */
export function anyOf(phrases: string[]): string {
  return `(?:${phrases.toSorted((a, b) => b.length - a.length).join('|') || '(?!)'})`;
}

export const literal = (text: string): string => text.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&');

/** Puts patterns in place of the names in braces: `fill('last {unit}', { unit })`. */
export function fill(pattern: string, slots: Record<string, string>): string {
  return pattern.replace(/\{([a-z]\w*)\}/g, (slot, name: string) => slots[name] ?? slot);
}

/** Several phrases may each name the same group, which one expression allows only under different names. */
export function compile(pattern: string, flags = ''): RegExp {
  let count = 0;
  return new RegExp(
    pattern.replace(/\(\?<(\w+)>/g, (_, name) => `(?<${name}$${count++}>`),
    `iu${flags}`,
  );
}

/** The named groups of a match, whichever phrase they were in. */
export function groupsOf(match: RegExpExecArray | null): Partial<Record<string, string>> {
  const groups: Record<string, string> = {};
  for (const [name, text] of Object.entries(match?.groups ?? {})) {
    if (text !== undefined) groups[name.replace(/\$\d+$/, '')] ??= text;
  }
  return groups;
}

/** Every match of a global expression. `matchAll` would copy the expression first, which costs more than the search. */
export function matchesOf(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    matches.push(match);
    if (!match[0]) pattern.lastIndex += [...text.slice(match.index, match.index + 2)][0]?.length ?? 1;
  }
  return matches;
}

/** Looks a word up in a table of patterns. */
export function keyFinder(table: Record<string, string>): (word?: string) => string | undefined {
  const rows = Object.entries(table).map(([key, pattern]) => ({ key, pattern: exactly(pattern) }));
  return (word = '') => rows.find(({ pattern }) => pattern.test(word))?.key;
}

/** Anywhere in a text. */
export const words = (pattern: string, flags = ''): RegExp => compile(`${WORD_START}(?:${pattern})${WORD_END}`, flags);

export const startingWith = (pattern: string): RegExp => compile(`^(?:${pattern})${WORD_END}`);

/** At the end of a text, before what `tail` allows. */
export const endingWith = (pattern: string, tail = ' +'): RegExp => compile(`${WORD_START}(?:${pattern})${tail}$`);

/** All of a text, but for what `tail` allows. */
export const exactly = (pattern: string, tail = ''): RegExp => compile(`^(?:${pattern})${tail}$`);

/** A text of nothing but these words and punctuation. */
export const madeOf = (pattern: string): RegExp => compile(`^(?:(?:${pattern})${WORD_END}|[\\s,.?!&])*$`);
