import type { Day } from '../lib/dates.ts';

/** Who typed a message: what settles whatever its words leave open. */
export interface Author {
  locale: string;
  currency: string;
  today: Day;
}

/** A stretch of a text. */
export interface Span {
  start: number;
  end: number;
}

/** Stands where something has been read, so that nothing else reads it and no name runs across it. */
export const GAP = '¦';

export const spanOf = (match: RegExpExecArray): Span => ({ start: match.index, end: match.index + match[0].length });

/** Overwrites the spans, so that every other place in the text stays where it was. */
export function blank(text: string, spans: Span[], filler = GAP): string {
  return spans.reduce(
    (rest, { start, end }) => rest.slice(0, start) + filler.repeat(end - start) + rest.slice(end),
    text,
  );
}

/** A pattern for any of these phrases, the longest first. They are split at commas and line ends. */
export function anyOf(phrases: string | string[]): string {
  const list = typeof phrases === 'string' ? phrases.split(/\s*[,\n]\s*/).filter(Boolean) : phrases;
  return `(?:${list.toSorted((a, b) => b.length - a.length).join('|')})`;
}

/** Matches the pattern as whole words, in any case. */
export function words(pattern: string, flags = ''): RegExp {
  return new RegExp(`(?<![\\p{L}\\p{N}])(?:${pattern})(?![\\p{L}\\p{N}])`, `iu${flags}`);
}
