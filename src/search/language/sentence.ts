import { blank, GAP, type Span, spanOf } from '../../expenses/span.ts';

export interface Word extends Span {
  text: string;
}

/** A question being read. Each rule takes the words that it understands, and the next sees what is left. */
export interface Sentence {
  readonly rest: string;
  /** Takes every match of a global pattern, and returns the first. */
  take(pattern: RegExp): RegExpExecArray | undefined;
  takeSpan(span: Span): void;
  before(span: Span): string;
  after(span: Span): string;
  /** The stretches of words that nothing has been taken from and no comma divides. */
  runs(): Word[][];
}

const WORD = /[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}]|['.@/&_+-](?=[\p{L}\p{N}]))*|&/gu;

export function sentenceOf(text: string): Sentence {
  let rest = text;
  return {
    get rest() {
      return rest;
    },
    take(pattern) {
      const matches = [...rest.matchAll(pattern)];
      rest = blank(rest, matches.map(spanOf));
      return matches[0];
    },
    takeSpan(span) {
      rest = blank(rest, [span]);
    },
    before: ({ start }) => rest.slice(0, start),
    after: ({ end }) => rest.slice(end),
    runs() {
      const runs: Word[][] = [];
      for (const match of rest.matchAll(WORD)) {
        const last = runs.at(-1)?.at(-1);
        if (!last || new RegExp(`[${GAP};?]|,(?! *(?:inc|ltd|llc))`, 'i').test(rest.slice(last.end, match.index)))
          runs.push([]);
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
