/** Reads the part of a question that a filter can express, in the order in which its rules must take their words. */

import { callCodesIn } from '../../documents/call-code.ts';
import { limitsAmount } from '../../documents/filter.ts';
import { type Question, withoutBlanks } from '../../search/question.ts';
import { compile, startingWith, words } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import { takeAmountRange } from './amount-range.ts';
import { choicesOf } from './choices.ts';
import { DOCUMENTS, FILING, isComparing, SPENDING } from './grammar.ts';
import { takeLabelConditions } from './labels.ts';
import { type KnownNames, takeCategories, takeTopics, takeVendors, takeVendorsInPlainWords } from './names.ts';
import { takeOwners } from './owners.ts';
import { type Calendar, takePeriod } from './period.ts';
import { qualifiersIn, takeSearchTerms } from './search-terms.ts';
import { type Sentence, sentenceOf } from './sentence.ts';
import { takeLimit, takeShape, takeState } from './shape.ts';
import { isStray } from './stray-words.ts';

export interface Parsed {
  question: Question;
  /** It names a kind of document, or spending. */
  namesDocuments: boolean;
  /** The words that are neither the language of questions nor a name that the office knows. */
  strangeWords: string[];
  /** Those of them that nothing marks as a name or a thing bought. */
  strayWords: string[];
}

const said = patterns.questions;
const PADDING = words(said.padding, 'g');
const ALL_TIME = words(said.allTime, 'g');
const EVERY_DOCUMENT = words(said.everyDocument, 'g');
const NOT_VOID = words(said.notVoid, 'g');
const BEYOND_A_FILTER = compile(`%|\\b${said.unsupported}\\b`);
const YES_OR_NO = startingWith(said.yesOrNo);
const LIMITS_A_SUM = startingWith(said.limitsSum);
const EACH_DOCUMENT = compile(`\\b${said.oneDocument}`);
const WANTS_A_SUM = words(said.wantsSum);
const WANTS_A_LIST = words(said.wantsList);
const COMPARES_GROUPS = compile(`^${said.comparingGroups}`);
const BILLS = words(patterns.filters.bills);
const DATED = words(said.dated);

/** What sets things side by side gets a line for each. */
function groupingOf({ measure, groupBy, vendors, categories, topics }: Question): Question['groupBy'] {
  const isFigure = measure && ['sum', 'count', 'average', 'tax'].includes(measure);
  if (groupBy || !isFigure) return groupBy;
  return (vendors && 'vendor') ?? (categories && 'category') ?? (topics && 'topic');
}

/** "Did we spend over $1,000?" is about the sum and not about each document, so the sum answers it. */
function amountsOf(sentence: Sentence, range: Question, { groupBy }: Question): Question {
  const { text } = sentence;
  if (!limitsAmount(range)) return range;
  const isAboutSum = LIMITS_A_SUM.test(text) || Boolean(groupBy && !EACH_DOCUMENT.test(text));
  if (isAboutSum && (groupBy || !YES_OR_NO.test(text))) sentence.unclear.push(text.match(/\S+ \S*\d\S*/)?.[0] ?? text);
  return isAboutSum ? {} : range;
}

function unclearIn(sentence: Sentence, { groupBy }: Question, isSideBySide: boolean): string[] | undefined {
  const qualifiers = qualifiersIn(sentence).filter(
    (word) => !(isComparing(word) && (isSideBySide || (groupBy && COMPARES_GROUPS.test(word)))),
  );
  const unclear = [...sentence.unclear, ...qualifiers, ...(sentence.text.match(BEYOND_A_FILTER) ?? [])];
  return unclear.length ? [...new Set(unclear)].slice(0, 20) : undefined;
}

export async function readConditions(office: KnownNames, text: string, calendar: Calendar): Promise<Parsed> {
  const sentence = sentenceOf(text);
  const callCodes = callCodesIn(text);
  if (callCodes.length) sentence.take(words(callCodes.join('|'), 'g'));
  const labels = await takeLabelConditions(office, sentence);
  const vendors = await takeVendors(office, sentence);
  const owners = await takeOwners(office, sentence);
  const limit = takeLimit(sentence);
  const { groupBy: byPeriod, ...period } = takePeriod(sentence, calendar);
  for (const pattern of [ALL_TIME, EVERY_DOCUMENT, NOT_VOID, PADDING]) sentence.take(pattern);
  const range = takeAmountRange(sentence, office.viewer);
  const guessed = takeVendorsInPlainWords(office, sentence);
  const state = takeState(sentence);
  const shape = takeShape(sentence, limit);
  const [billWord] = BILLS.exec(sentence.rest) ?? [];
  const topics = takeTopics(office.catalog, sentence);
  const categories = await takeCategories(office, sentence);
  const [spends, anyDocument, files] = [SPENDING, DOCUMENTS, FILING].map(
    (pattern) => sentence.take(pattern).length > 0,
  );
  const namesDocuments = Boolean(spends || anyDocument || topics.length || labels.tag);
  const left = await takeSearchTerms(office, sentence, !namesDocuments && !shape.measure);
  if (left.person && owners.person && owners.person !== 'me') sentence.unclear.push(`${owners.person}, ${left.person}`);

  const unknown = [...guessed, ...left.unknown];
  const wantsSum = shape.groupBy || (WANTS_A_SUM.test(text) && !WANTS_A_LIST.test(text));
  const measure = shape.measure ?? (wantsSum ? 'sum' : undefined);
  const isMoney =
    spends ||
    (measure && !['count', 'latest', 'earliest'].includes(measure) && shape.groupBy !== 'topic' && !anyDocument);
  const question: Question = {
    ...period,
    ...amountsOf(sentence, range, shape),
    ...state,
    ...labels,
    ...shape,
    ...choicesOf(sentence, [...vendors, ...guessed, ...categories, ...left.named], unknown),
    ...owners,
    ...(left.person && { person: left.person }),
    ...(topics.length > 1 ? { topics } : { topic: topics[0], billWord: topics[0] && billWord?.toLowerCase() }),
    ...(isMoney && !topics.length && { spending: true }),
    ...(files && (period.from || period.to) && !DATED.test(text) && { byFilingDay: true }),
    ...(callCodes.length > 0 && { callCodes }),
    measure,
  };
  // Periods that are set side by side are grouped by the documents' own dates, not by the days of filing.
  if (files && byPeriod) sentence.unclear.push(text.match(FILING)?.[0] ?? '');
  question.groupBy = groupingOf({
    ...question,
    groupBy: shape.groupBy ?? (measure && !/est$/.test(measure) ? byPeriod : undefined),
  });
  const isSideBySide = Boolean(byPeriod ?? question.vendors ?? question.categories ?? question.topics);
  question.unclear = unclearIn(sentence, question, isSideBySide);
  return {
    question: withoutBlanks(question),
    namesDocuments,
    strangeWords: unknown.map(({ name }) => name),
    strayWords: unknown.filter((named) => isStray(office, text, named)).map(({ name }) => name),
  };
}
