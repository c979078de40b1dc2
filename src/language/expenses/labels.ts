/** Takes out of a text whose money it was, its tags and its note: "taxi 25 with my own card #apollo, note: airport". */

import { PAID_WITH, type PaidWith } from '../../documents/fields.ts';
import { MAX_TAG_LENGTH, MAX_TAGS, tagOf } from '../../documents/tags.ts';
import { shorten } from '../../lib/text.ts';
import { compile, endingWith, exactly, fill, groupsOf, matchesOf, words } from '../patterns.ts';
import { blank, type Span, spanOf } from '../span.ts';
import { patterns } from '../vocabulary.ts';

export interface Labels {
  paidWith?: PaidWith;
  tags?: string[];
  note?: string;
}

export interface Labelled {
  labels: Labels;
  /** The text without them. */
  rest: string;
  /** It names both payers. */
  isTorn: boolean;
}

const MAX_NOTE_LENGTH = 1000;
const said = patterns.labels;
const { from, to } = patterns.common;
const WORD = "\\p{L}[\\p{L}\\p{N}'’-]*";
const [CLAUSE_START, CLAUSE_END] = ['(?<=(?:^|[,;.(\\n]|\\s[-–])\\s{0,3})', '(?=\\s{0,3}(?:$|[,;.:!)#\\n]))'];

const PAYERS = PAID_WITH.map((paidWith) => {
  const payer = said.payers[paidWith];
  const forms = [
    `${said.paying} (?:${said.using} )?${payer}${CLAUSE_END}`,
    // "From my own account to …" moves money.
    `(?!${from} ${payer} ${to}\\b)${said.using} ${payer}(?! ${patterns.asides.notAfterMeans}\\b)`,
    `${CLAUSE_START}${payer}${CLAUSE_END}`,
    `(?<=\\d\\p{L}{0,4} )${payer}${CLAUSE_END}`,
    `(?:${said.paying} (?=\\S.{0,30}$))?${said.payerPhrases[paidWith]}`,
  ];
  return { paidWith, pattern: words(forms.join('|'), 'g') };
});
const NEGATED = endingWith(`${said.negation}(?: ${said.using})?(?: my)?`);
const HASHTAG = /(?<![\p{L}\p{N}&/])#(\p{L}[\p{L}\p{M}\p{N}_-]*)/gu;
const BEFORE_NUMBER = endingWith(said.beforeNumber, '[ .:]*');
/** A year may end a tag. Other long figures make it a reference. */
const REFERENCE = /\d{3}(?<!20\d)|\d{5}|^\p{Lu}+-?\d+$(?<!20\d\d)(?<=\d\d)/u;
const NAMED_TAG = words(fill(said.namedTags, { name: `(?<name>${WORD}(?: ${WORD}){0,2}?)` }), 'g');
const LED_TAG = words(`${said.beforeTag} (?<name>${WORD})`, 'g');
const MORE_OF_NAME = /^(?: (?!Rp)\p{Lu}\p{Ll}+(?![\p{L}\p{N}]))*/u;
const NO_TAG = exactly(said.noTag);
const NOTE = compile(`(?<=\\S[\\s,;.(]{1,3})(?<!(?:credit|delivery) )${said.note} *(?<note>.+)`);
/** A message may open with "note:" to ask for an expense to be noted. A caption or a later line cannot. */
const ANY_NOTE = compile(`(?<![\\p{L}\\p{N}])(?<!(?:credit|delivery) )${said.note} *(?<note>.+)`);

export function findPayers(text: string): (Span & { paidWith: PaidWith })[] {
  return PAYERS.flatMap(({ paidWith, pattern }) =>
    matchesOf(pattern, text).flatMap((match) =>
      NEGATED.test(text.slice(0, match.index)) ? [] : { ...spanOf(match), paidWith },
    ),
  );
}

/** `isMarked`: it has a "#". Any other is a trip or a project that the sentence names. */
export function findTags(text: string): (Span & { tag: string; isMarked: boolean })[] {
  const marked = matchesOf(HASHTAG, text).flatMap((match) => {
    const name = match[1] ?? '';
    const isNumber =
      /\d/.test(name) &&
      (BEFORE_NUMBER.test(text.slice(0, match.index)) || REFERENCE.test(name.replace(/20\d\d$/, '')));
    return isNumber ? [] : { ...spanOf(match), name, isMarked: true };
  });
  const inside = matchesOf(NAMED_TAG, text).map((match) => ({ ...spanOf(match), name: groupsOf(match).name ?? '' }));
  const led = matchesOf(LED_TAG, text).map((match) => {
    const { start, end } = spanOf(match);
    const more = MORE_OF_NAME.exec(text.slice(end))?.[0] ?? '';
    return { start, end: end + more.length, name: groupsOf(match).name + more };
  });
  const named = [...inside, ...led].filter(({ name }) => !NO_TAG.test(name.split(' ')[0] ?? '') || /^New /.test(name));
  return [...marked, ...named.map((one) => ({ ...one, isMarked: false }))]
    .map(({ name, ...found }) => ({ ...found, tag: tagOf(name) }))
    .filter(({ tag }) => tag.length <= MAX_TAG_LENGTH);
}

/** Takes away the brackets, commas and spaces that are left where words were cut out. */
export function withoutLooseMarks(text: string): string {
  return text
    .replace(/\( *\)/g, ' ')
    .replace(/ +/g, ' ')
    .replace(/ ?[,;](?= ?[,;.])| (?=[,;.] )/g, '')
    .replace(/^[ ,;:.–]+(?!\d)|^ |[ ,;(–-]+$| \.$/gm, '')
    .trim();
}

/** With `keepsTrips`, the words of a trip stay in the text, as they must when nothing else says what was bought. */
export function takeLabels(text: string, { keepsTrips = false, mayOpenWithNote = false } = {}): Labelled {
  const noted = (mayOpenWithNote ? ANY_NOTE : NOTE).exec(text);
  const body = noted ? text.slice(0, noted.index) + text.slice(noted.index + noted[0].length) : text;
  const [payers, tags] = [findPayers(body), findTags(body).slice(0, MAX_TAGS)];
  if (!noted && !payers.length && !tags.length) return { labels: {}, rest: text, isTorn: false };
  const [paidWith, another] = new Set(payers.map((payer) => payer.paidWith));
  const note = groupsOf(noted).note?.trim();
  const labels = {
    ...(paidWith && !another && { paidWith }),
    ...(tags.length > 0 && { tags: [...new Set(tags.map(({ tag }) => tag))] }),
    ...(note && { note: shorten(note, MAX_NOTE_LENGTH) }),
  };
  const taken = [...payers, ...tags.filter(({ isMarked }) => isMarked || !keepsTrips)];
  const rest = withoutLooseMarks(blank(body, taken, ' '));
  return { labels, rest, isTorn: another !== undefined };
}

export const hasLabels = (labels: Labels): boolean => Object.keys(labels).length > 0;

function joinLabels(shared: Labels, own: Labels): Labels {
  const tags = [...new Set([...(shared.tags ?? []), ...(own.tags ?? [])])];
  return { ...shared, ...own, ...(tags.length > 0 && { tags }) };
}

/**
 * The labels of each of a message's expenses, in order. A line or a clause keeps its own, and those that stand alone are
 * for all. Null when the parts do not hold the same expenses as the whole.
 */
export function labelsOfEach(text: string, count: number, countIn: (part: string) => number): Labelled[] | null {
  const isList = text.includes('\n');
  const parts = text.split(isList ? '\n' : /[;,.] /).map((part) => {
    const taken = takeLabels(part, { mayOpenWithNote: true });
    return { ...taken, count: countIn(taken.rest.trim()) };
  });
  if (parts.reduce((sum, part) => sum + part.count, 0) !== count) return null;
  const lastAt = parts.findLastIndex((part) => part.count);
  const isTrailing = (at: number): boolean => !isList && at < lastAt && parts.slice(0, at).some((part) => part.count);
  const shared = parts
    .filter((part, at) => !part.count && !isTrailing(at))
    .map(({ labels }) => labels)
    .reduce(joinLabels, {});
  return parts.flatMap((part, at) => {
    const next = parts[at + 1];
    const own = next && !next.count && isTrailing(at + 1) ? joinLabels(part.labels, next.labels) : part.labels;
    return Array.from({ length: part.count }, () => ({ ...part, labels: joinLabels(shared, own) }));
  });
}
