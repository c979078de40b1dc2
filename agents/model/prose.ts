/** A model's prose may explain and ask. Call codes, amounts and "saved" reach a person only on cards. */

import { callCodesIn } from '../../src/documents/call-code.ts';
import { findAmounts } from '../../src/language/amounts/amounts.ts';
import { claimsDone } from '../../src/language/intents/small-talk.ts';
import type { Author } from '../../src/language/span.ts';
import { COPIED_OUTLINE } from './history.ts';

/** A chat app fetches a link to preview it, which would carry off whatever a misled model wrote into it. */
const LINK = /:\/\/|\bwww\.|\w\.[a-z]{2,}\//i;
/** A call written out as code. */
const WRITTEN_CALL = /\b[a-z]+_[a-z_]+ ?\(/;
const FIGURE = /\d+(?:[.,]\d+)*/g;
const SENTENCE = /^.*?(?:[.!?]\s|\n)/s;

export interface Prose {
  add(delta: string): void;
  /** Judges the last sentence, and returns all that was let through. */
  end(): { text: string; isWhole: boolean };
}

/** Lets prose through a sentence at a time. `known` is what the person typed and what the tools have returned. */
export function filterProse(known: string, writer: Author, emit: (sentence: string) => void): Prose {
  const knownFigures = new Set(known.match(FIGURE));
  let [pending, passed, isWhole] = ['', '', true];

  function isAllowed(sentence: string): boolean {
    if ([LINK, WRITTEN_CALL, COPIED_OUTLINE].some((pattern) => pattern.test(sentence))) return false;
    if (sentence.match(FIGURE)?.some((figure) => !knownFigures.has(figure))) return false;
    const callCodes = callCodesIn(sentence);
    if (sentence.trimEnd().endsWith('?')) return callCodes.every((code) => known.toUpperCase().includes(code));
    const namesMoney = findAmounts(sentence, writer).some(({ evidence }) => evidence !== 'none');
    return !namesMoney && !callCodes.length && !claimsDone(sentence);
  }

  function judge(sentence: string): void {
    pending = pending.slice(sentence.length);
    if (!isAllowed(sentence)) isWhole = false;
    else if (sentence) {
      passed += sentence;
      emit(sentence);
    }
  }

  return {
    add(delta) {
      pending += delta;
      for (let match = SENTENCE.exec(pending); match; match = SENTENCE.exec(pending)) judge(match[0]);
    },
    end() {
      judge(pending);
      return { text: passed.trim(), isWhole };
    },
  };
}
