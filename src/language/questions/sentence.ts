import { matchesOf } from '../patterns.ts';
import { blank, GAP, type Span, spanOf } from '../span.ts';
import { patterns } from '../vocabulary.ts';

export interface Word extends Span {
  text: string;
}

/** A question being read. Each rule takes the words that it understands, and the next sees what is left. */
export interface Sentence {
  readonly text: string;
  readonly rest: string;
  /** What a rule recognised but a filter cannot express. A question with any of it gets no figure. */
  readonly unclear: string[];
  /** Takes every match of a global pattern. */
  take(pattern: RegExp): RegExpExecArray[];
  takeSpan(span: Span): void;
  /** Takes what a pattern matches in the text before a span, or after it. */
  takeBefore(span: Span, pattern: RegExp): RegExpExecArray | null;
  takeAfter(span: Span, pattern: RegExp): RegExpExecArray | null;
  before(span: Span): string;
  /** The runs of words that nothing has been taken from and no comma divides. */
  runs(): Word[][];
}

const WORD = /[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}]|['.@/&_+-](?=[\p{L}\p{N}]))*|&/gu;
const DIVIDER = new RegExp(`[${GAP};?]|,(?! *${patterns.filters.legalForm})`, 'i');

export function sentenceOf(text: string): Sentence {
  let rest = text;
  function takeWithin(pattern: RegExp, start: number, end: number): RegExpExecArray | null {
    const match = pattern.exec(rest.slice(start, end));
    if (match) rest = blank(rest, [{ start: start + match.index, end: start + match.index + match[0].length }]);
    return match;
  }
  return {
    text,
    unclear: [],
    get rest() {
      return rest;
    },
    take(pattern) {
      const matches = matchesOf(pattern, rest);
      rest = blank(rest, matches.map(spanOf));
      return matches;
    },
    takeSpan(span) {
      rest = blank(rest, [span]);
    },
    takeBefore: ({ start }, pattern) => takeWithin(pattern, 0, start),
    takeAfter: ({ end }, pattern) => takeWithin(pattern, end, rest.length),
    before: ({ start }) => rest.slice(0, start),
    runs() {
      const runs: Word[][] = [];
      for (const match of rest.matchAll(WORD)) {
        const last = runs.at(-1)?.at(-1);
        if (!last || DIVIDER.test(rest.slice(last.end, match.index))) runs.push([]);
        runs.at(-1)?.push({ text: match[0], ...spanOf(match) });
      }
      return runs;
    },
  };
}

/** Several words as one, from the first to the last. */
export function joined(words: Word[]): Word {
  return { text: words.map(({ text }) => text).join(' '), start: words[0]?.start ?? 0, end: words.at(-1)?.end ?? 0 };
}

/** Every phrase of up to so many words that is still to be read, the longest first. */
export function phrasesOf(sentence: Sentence, maxWords: number): Word[] {
  const lengths = Array.from({ length: maxWords }, (_, shorter) => maxWords - shorter);
  const runs = sentence.runs();
  return lengths.flatMap((length) =>
    runs.flatMap((run) => run.slice(length - 1).map((_, start) => joined(run.slice(start, start + length)))),
  );
}

export const isUntaken = ({ rest }: Sentence, { start, end }: Span): boolean => !rest.slice(start, end).includes(GAP);
