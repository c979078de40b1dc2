/** Requests about claims, and questions about what is owed. */

import { referencesIn } from '../../documents/call-code.ts';
import type { Day } from '../../lib/dates.ts';
import { dayAnswer } from '../expenses/answers.ts';
import { compile, exactly, fill, groupsOf, startingWith, words } from '../patterns.ts';
import type { Author } from '../span.ts';
import { readUtterance, type Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import { splitReferences } from './references.ts';

const said = patterns.claims;
/** The first that matches is meant: "klaim Budi sudah dibayar" makes no claim. */
const VERBS = [
  'resubmit',
  'add',
  'remove',
  'reject',
  'approve',
  'status',
  'pay',
  'print',
  'withdraw',
  'discard',
  'make',
  'submit',
  'show',
] as const;
export type ClaimVerb = (typeof VERBS)[number];

export interface ClaimRequest {
  verb: ClaimVerb;
  /** The words that say which claim or which expenses, as they were typed. */
  what: string;
  /** Those of them that may be a name or a title. */
  keywords: string;
  references: string[];
  /** It says "claim", or the like, so it is about nothing else. */
  namesClaim: boolean;
  isMine: boolean;
  /** Its lines are "it" or "these". */
  pointsBack: boolean;
  reason?: string;
}

const MAX_LENGTH = 1200;
const MAX_DAY_WORDS = 4;
const slots = { what: '(?<what>.{1,200}?)', lines: '(?<lines>.{1,400}?)' };
const whole = (pattern: string): RegExp => exactly(fill(pattern, slots), '[.!?]*');
const REQUESTS = VERBS.map((verb) => ({ verb, pattern: whole(said.requests[verb]) }));
const POINTS_BACK = exactly(`${patterns.common.it}|${patterns.common.them}`);
const REJECTS = startingWith(fill(said.requests.reject, { what: '' }));
const [CLAIM, MINE, FILLER] = [words(said.repaid), words(said.mine), words(said.filler, 'g')];
const REASON = compile(
  `(?:[,:;] | [-–—] |,? ${said.because} )(?![…#.-]*\\S*\\d{4}\\b)(?:${said.because} )?(?<reason>.+)$`,
  's',
);
/** "reject 0003 no alcohol" */
const AFTER_CODE = /^(.*\b(?:0\d{3}|[A-Z0-9]+-\d{4,})) (\p{L}.*)$/su;
const [OWED_TO_ME, OWED_TO_STAFF, OWED_BY_US] = [whole(said.owedToMe), whole(said.owedToStaff), whole(said.owedByUs)];

const REPAYING = words(`${said.repaid}|${said.repaying}`);

export const saysRepaid = (text: string): boolean => REPAYING.test(text);

/** "my Austin trip" is "Austin". */
export const keywordsOf = (text: string): string =>
  text
    .replace(/['’]s\b/g, '')
    .replace(FILLER, ' ')
    .replace(/[^\p{L}\p{N}-]+/gu, ' ')
    .trim();

function splitReason(text: string): { order: string; reason?: string } {
  const marked = REASON.exec(text);
  if (marked) return { order: text.slice(0, marked.index), reason: groupsOf(marked).reason };
  const [, order, reason] = AFTER_CODE.exec(text) ?? [];
  return order && reason && !CLAIM.test(reason) ? { order, reason } : { order: text };
}

function requestIn(text: string): ClaimRequest | null {
  const { order, reason } = REJECTS.test(text) ? splitReason(text) : { order: text, reason: undefined };
  for (const { verb, pattern } of REQUESTS) {
    const match = pattern.exec(order.replaceAll('’', "'"));
    if (!match) continue;
    const { what = '', lines = '' } = groupsOf(match);
    const namesClaim = CLAIM.test(order);
    if (verb === 'show' && !namesClaim) return null;
    return {
      ...{ verb, what, reason, namesClaim, isMine: MINE.test(what), pointsBack: POINTS_BACK.test(lines || what) },
      keywords: keywordsOf(splitReferences(what).rest),
      references: referencesIn(`${lines} ${what}`),
    };
  }
  return null;
}

/** Each tool of claims asks about every message, so it is read once. */
const read = new WeakMap<Utterance, ClaimRequest | null>();

/** Null unless the message asks for one of these. */
export function readClaimRequest(utterance: Utterance, ...verbs: ClaimVerb[]): ClaimRequest | null {
  const { verbatim } = utterance;
  if (!read.has(utterance)) read.set(utterance, verbatim.length > MAX_LENGTH ? null : requestIn(verbatim));
  const request = read.get(utterance);
  return request && verbs.includes(request.verb) ? request : null;
}

/** "I paid Dana's claim yesterday": the request, and the day that may end it. */
export function readClaimPayment(utterance: Utterance, writer: Author): (ClaimRequest & { date?: Day }) | null {
  const parts = saysRepaid(utterance.verbatim) ? utterance.verbatim.split(' ') : [];
  for (let count = Math.min(MAX_DAY_WORDS, parts.length - 1); count > 0; count--) {
    const undated = readClaimRequest(readUtterance(parts.slice(0, -count).join(' ')), 'pay');
    const date = undated?.namesClaim && dayAnswer(parts.slice(-count).join(' '), writer);
    if (undated && date) return { ...undated, date };
  }
  return readClaimRequest(utterance, 'pay');
}

/** `anyone` may be a supplier too. */
export function readOwedQuestion({ request }: Utterance): { to: 'me' | 'staff' | 'anyone'; name?: string } | null {
  if (OWED_TO_ME.test(request)) return { to: 'me' };
  if (OWED_TO_STAFF.test(request)) return { to: 'staff' };
  const match = OWED_BY_US.exec(request);
  return match && { to: 'anyone', name: groupsOf(match).what };
}
