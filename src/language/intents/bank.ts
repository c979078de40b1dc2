/** "which receipts are missing?", "12 no receipt", "ignore payroll". Every word must be accounted for. */

import type { Day } from '../../lib/dates.ts';
import { yearOf } from '../dates/calendar.ts';
import { findPeriods } from '../dates/date-ranges.ts';
import { exactly, fill, groupsOf, keyFinder, madeOf, words } from '../patterns.ts';
import { type Author, blank } from '../span.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';

const said = patterns.bank;
const END = '[.!?]*';
const MAX_NAME_WORDS = 3;
const LISTS = ['missing', 'suggested', 'matched', 'ignored', 'all'] as const;
/** "Not a match" is looked for before "match". */
const ANSWERS = {
  reject: 'unmatch',
  noReceipt: 'no_receipt',
  personal: 'personal',
  ignore: 'ignore',
  reopen: 'reopen',
  confirm: 'match',
} as const;

const ASKS_FOR = LISTS.map((list) => ({ list, pattern: words(said.asksFor[list]) }));
const OF_A_LIST = madeOf(said.aroundList);
const ANSWER_WORDS = Object.entries(ANSWERS).map(([key, answer]) => ({
  answer,
  pattern: words(said.answers[key] ?? ''),
}));
const ANY_ANSWER = words(
  Object.keys(ANSWERS)
    .map((key) => said.answers[key])
    .join('|'),
  'g',
);
const [EVERY, LINE, AROUND] = [words(said.every), words(said.line), words(said.aroundAnswer, 'g')];
const NUMBER = /(?<![\p{L}\p{N}$€£.-]|\d,(?=\d{3}))#?[1-9]\d{0,6}(?![\p{L}\p{N}-]|\.\d|,\d{3})/gu;
const MATCH_TO = exactly(fill(said.matchTo, { number: '#?(?<number>\\d+)', code: '(?<code>[…\\w.-]*\\d)' }), END);
const UNDO_IMPORT = exactly(said.undoImport, END);
const STATEMENT = words(`${said.statement}|${said.lines}`);
const FOR_ACCOUNT = words(`${fill(said.forAccount, { name: '(?<name>[^,.;\\n]{2,60})' })}(?=[,.;\\n]|$)`);
const belonging = (pattern: string): RegExp =>
  exactly(fill(pattern, { name: '(?<name>.{1,80}?)', person: '(?<person>.{1,80}?)' }), '[.!]*');
const [BELONGS_TO, BELONGS_TO_BARE] = [belonging(said.belongsTo), belonging(said.belongsToBare)];
const NOBODY = exactly(said.nobody);
const WHAT = `(?:(?<kind>${Object.values(said.ruleKinds).join('|')})|${fill(said.ruleText, { text: '["“]?(?<text>.{3,60}?)["”]?' })})`;
const RULES = (['ignore', 'file'] as const).map((action) => ({
  action,
  pattern: exactly(
    fill(said[`${action}Rule`], { what: WHAT, category: '(?<category>\\p{L}[\\p{L} &]{1,40})' }),
    `(?: ${said.always})?[.!]*`,
  ),
}));
const ruleKindOf = keyFinder(said.ruleKinds);
const BANK_RULES = words(said.rules);

export function readLineList(
  { request }: Utterance,
  writer: Author,
): { list: (typeof LISTS)[number]; from?: Day; to?: Day } | null {
  const asked = ASKS_FOR.find(({ pattern }) => pattern.test(request));
  if (!asked) return null;
  const text = request.replace(asked.pattern, ' ');
  const mentions = findPeriods(text, writer).slice(0, 1);
  if (!OF_A_LIST.test(blank(text, mentions, ' '))) return null;
  const period = mentions[0]?.period;
  const year = yearOf(writer.today);
  const days =
    typeof period === 'function'
      ? [period(year), period(year - 1)].find((one) => one && one.from <= writer.today)
      : period;
  return { list: asked.list, ...(days && { from: days.from, to: days.to }) };
}

export interface TypedLineAnswer {
  answer: (typeof ANSWERS)[keyof typeof ANSWERS];
  numbers: number[];
  /** "all", "the rest" */
  isEvery: boolean;
  /** The words that are left over, which only a payee's name may be. */
  name?: string;
  /** It says "line" or "#", so its numbers are no amounts or call codes. */
  namesLine: boolean;
}

function readOneAnswer(text: string): TypedLineAnswer | null {
  const found = ANSWER_WORDS.find(({ pattern }) => pattern.test(text));
  if (!found) return null;
  const rest = text.replace(found.pattern, ' ');
  const left =
    rest
      .replace(NUMBER, ' ')
      .replace(EVERY, ' ')
      .replace(AROUND, ' ')
      .match(/[^\s,.:;!=&–-]+/gu) ?? [];
  if (left.length > MAX_NAME_WORDS || left.some((word) => !/^\p{L}+$/u.test(word))) return null;
  const numbers = (rest.match(NUMBER) ?? []).map((number) => Number(number.replace('#', '')));
  if (numbers.length && left.length) return null;
  return {
    answer: found.answer,
    numbers,
    isEvery: EVERY.test(rest),
    name: left.join(' ') || undefined,
    namesLine: LINE.test(rest) || rest.includes('#'),
  };
}

/** "12 and 13 no receipt, 14 personal" is two answers. Empty when any part is not understood. */
export function readLineAnswers({ request }: Utterance): TypedLineAnswer[] {
  const count = request.match(ANY_ANSWER)?.length ?? 0;
  if (!count || request.endsWith('?')) return [];
  const parts = count > 1 ? request.split(/(?<=\p{L})[,;.]\s+|\n+/u) : [request];
  const answers = parts.map(readOneAnswer);
  return answers.every((answer) => answer !== null) ? answers : [];
}

/** "line 12 is 0042" */
export function readLineMatch({ request }: Utterance): { number: number; reference: string } | null {
  const { number, code } = groupsOf(MATCH_TO.exec(request));
  return number && code ? { number: Number(number), reference: code } : null;
}

export const asksToUndoStatement = ({ request }: Utterance): boolean => UNDO_IMPORT.test(request);
export const namesStatement = (caption: string): boolean => STATEMENT.test(caption);

/** "account Visa", "statement for Visa". A month is no account. */
export function readAccountCaption(caption: string, writer: Author): string | null {
  const { name } = groupsOf(FOR_ACCOUNT.exec(blank(caption, findPeriods(caption, writer), ' ').trim()));
  return name?.trim() && !STATEMENT.test(name) ? name.trim() : null;
}

/** With no `person`, it belongs to nobody. */
function holderIn(pattern: RegExp, text: string): { account: string; person?: string } | null {
  const { name, person } = groupsOf(pattern.exec(text));
  return name && person ? { account: name, person: NOBODY.test(person) ? undefined : person } : null;
}

/** "the Visa card belongs to Dewi" */
export const readHolder = ({ verbatim }: Utterance) => holderIn(BELONGS_TO, verbatim);
/** "Visa belongs to Dewi", which may be about anything. */
export const readBareHolder = ({ verbatim }: Utterance) => holderIn(BELONGS_TO_BARE, verbatim);

/** "ignore payroll", "always file bank fees as Services", "ignore lines with GUSTO" */
export function readBankRule({ verbatim }: Utterance) {
  for (const { action, pattern } of RULES) {
    const { kind, text, category } = groupsOf(pattern.exec(verbatim));
    if (kind || text) return { action, kind: ruleKindOf(kind), text, category };
  }
  return null;
}

export const asksForBankRules = ({ request }: Utterance): boolean =>
  BANK_RULES.test(request) && OF_A_LIST.test(request.replace(BANK_RULES, ' '));
