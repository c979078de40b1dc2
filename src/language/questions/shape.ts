/** What a question wants done with its documents: its measure, its grouping and how many to show. */

import type { GroupBy, Question } from '../../search/question.ts';
import { NUMBER_WORDS, valueOfWords } from '../amounts/number-words.ts';
import { MONTH } from '../dates/calendar-words.ts';
import { matchesOf, words } from '../patterns.ts';
import { GAP, spanOf } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import { MEASURES } from './grammar.ts';
import type { Sentence } from './sentence.ts';

const MAX_LIMIT = 1000;
/** For "the largest invoices", with no number. */
const A_FEW = 5;

const said = patterns.measures;
const STATES: [Question, RegExp][] = [
  [{ approval: 'pending' }, words(said.pending, 'g')],
  [{ approval: 'rejected' }, words(said.rejected, 'g')],
  [{ approval: 'approved' }, words(said.approved, 'g')],
  [{ status: 'review' }, words(said.review, 'g')],
  [{ status: 'void' }, words(said.void, 'g')],
];
const ANY_MEASURE = words(Object.values(said.measures).join('|'), 'g');
const GROUPINGS = (Object.keys(said.groupNouns) as GroupBy[]).map((groupBy) => {
  const noun = said.groupNouns[groupBy];
  const forms = [
    said.groupPhrases[groupBy] ?? '(?!)',
    `${said.each}[ -]${noun}`,
    `(?<=\\b${said.beforeGroup}(?: [${GAP} ]+| ))${noun}`,
    `${noun}(?=[ -]${said.afterGroup}\\b)`,
    ...(['day', 'week', 'month', 'year'].includes(groupBy) ? [`(?<=\\b${said.perUnit} )${noun}`] : []),
  ];
  return { groupBy, pattern: words(forms.join('|'), 'g') };
});

const HOW_MANY = `(?!${said.notALimit})(\\d{1,3}|${NUMBER_WORDS})`;
const NO_UNIT = `(?! ${said.timeUnit}\\b)`;
const LIMIT = words(
  [
    `(?<=\\b${said.top} )${HOW_MANY}(?![.,]\\d)`,
    `(?<=\\b${said.beforeLimit} )${HOW_MANY}${NO_UNIT}(?![.,]\\d)`,
    `(?<![\\p{Sc}.,-]|${MONTH} )${HOW_MANY}(?= ${said.afterLimit}\\b|${NO_UNIT} (?:\\p{L}+ ){1,3}${said.afterLimitAndNoun})`,
  ].join('|'),
  'g',
);
const PER_DOCUMENT = words(said.perDocument, 'g');
const RANKS: [Question['rank'], RegExp][] = [
  ['lowest', words(said.lowest)],
  ['highest', words(said.highest)],
];
const SEVERAL = words(said.several);
const ONE_OF_SEVERAL = words(said.oneOfSeveral);
const EACH = words(said.each);
const RANKING = words(said.ranking);
const RECENT = words(said.recent, 'g');

/** Before the period and the amounts are read, so that they leave its number alone. */
export function takeLimit(sentence: Sentence): number | undefined {
  const count = sentence.take(LIMIT)[0]?.slice(1).find(Boolean);
  return (count && Math.min(Math.floor(Number(count) || valueOfWords(count)), MAX_LIMIT)) || undefined;
}

export function takeState(sentence: Sentence): Question {
  const found = STATES.flatMap(([fields, pattern]) => sentence.take(pattern).map(([text]) => ({ fields, text })));
  const state: Question = Object.assign({}, ...found.map(({ fields }) => fields));
  if (Object.keys(state).length < found.length) sentence.unclear.push(found.map(({ text }) => text).join(', '));
  return state;
}

export function takeShape(sentence: Sentence, limit: number | undefined): Question {
  const groupings = GROUPINGS.flatMap(({ groupBy, pattern }) =>
    matchesOf(pattern, sentence.rest).map((match) => ({ groupBy, match })),
  );
  const measures = MEASURES.filter(([, pattern]) => sentence.rest.search(pattern) >= 0).map(([measure]) => measure);
  const [measure, groupBy] = [measures[0], groupings[0]?.groupBy];
  const isExtreme = measure === 'largest' || measure === 'smallest';
  const isPick = isExtreme || measure === 'latest' || measure === 'earliest';

  const named = matchesOf(ANY_MEASURE, sentence.rest);
  const picks = measures.filter((one) => ['largest', 'smallest', 'latest', 'earliest'].includes(one));
  // "The largest and the smallest", "the average of the last five" and "by vendor and month" each need two steps.
  if (picks.length > 1 || (picks.length && !isPick && !groupBy))
    sentence.unclear.push(named.map(([text]) => text).join(', '));
  if (groupings.some((other) => other.groupBy !== groupBy))
    sentence.unclear.push(groupings.map(({ match }) => match[0]).join(', '));
  if (isExtreme && groupings.some(({ match }) => EACH.test(match[0])) && !RANKING.test(sentence.rest)) {
    sentence.unclear.push(groupings[0]?.match[0] ?? '');
  }

  for (const match of [...named, ...groupings.map((grouping) => grouping.match)]) sentence.takeSpan(spanOf(match));
  sentence.take(PER_DOCUMENT);
  if (!measure || isPick) sentence.take(RECENT);
  const isFew = isPick && !groupBy && SEVERAL.test(sentence.text) && !ONE_OF_SEVERAL.test(sentence.text);
  const rank = groupBy && !isPick ? RANKS.find(([, pattern]) => pattern.test(sentence.text))?.[0] : undefined;
  return { measure, groupBy, rank, limit: limit ?? (isFew ? A_FEW : undefined) };
}
