import type { Day } from '../lib/dates.ts';

/** Who typed a message: what settles whatever its words leave open. */
export interface Author {
  locale: string;
  currency: string;
  today: Day;
}

/** A part of a text. */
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
