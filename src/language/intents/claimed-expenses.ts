/** Which expenses go into a new claim: "my Austin trip", "November", "these", "0003 and 0004". */
import type { Day } from '../../lib/dates.ts';
import { compile } from '../patterns.ts';
import { takePeriod } from '../questions/period.ts';
import { sentenceOf } from '../questions/sentence.ts';
import type { Author } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import { type ClaimRequest, keywordsOf } from './claims.ts';

export interface ClaimedExpenses {
  title?: string;
  about?: string;
  from?: Day;
  to?: Day;
  callCodes?: string[];
}

const { the, our } = patterns.common;
const AROUND_TITLE = compile(
  `^(?:(?:${the}|${our}|${patterns.common.for}|${patterns.claims.claim}) )+| (?:${patterns.claims.mine}|${patterns.claims.claim})$|#`,
  'g',
);

/** Null when it names a price: "claim $20 for lunch" reports an expense. */
export function readClaimedExpenses(
  { what, references, keywords, pointsBack }: ClaimRequest,
  focus: string[],
  writer: Author,
): ClaimedExpenses | null {
  if (references.length) return keywords ? null : { callCodes: references };
  if (pointsBack && focus.length) return { callCodes: focus };
  const sentence = sentenceOf(what);
  const { from, to } = takePeriod(sentence, { ...writer, latest: writer.today });
  if (/\p{Sc}|(?<![\p{L}\d-])\d|\brp ?\d/iu.test(sentence.rest)) return null;
  const about = keywordsOf(sentence.rest) || undefined;
  const title = what.replace(AROUND_TITLE, '').replace(/^./u, (first) => first.toUpperCase());
  return about || from || to ? { title, about, from, to } : {};
}
