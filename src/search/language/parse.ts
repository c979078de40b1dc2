import { callCodesIn } from '../../documents/call-code.ts';
import { MONTH } from '../../expenses/calendar-words.ts';
import { NUMBER_WORDS, valueOfWords } from '../../expenses/number-words.ts';
import { words } from '../../expenses/span.ts';
import type { Viewer } from '../../people/person.ts';
import { findCategory, findTopic } from '../../topics/catalog.ts';
import { nameWords } from '../../vendors/name.ts';
import type { Question } from '../question.ts';
import { takeAmountRange } from './amount-range.ts';
import {
  colleagueCalled,
  type Named,
  type Office,
  takeCategories,
  takeNamed,
  takeOwners,
  takeTopics,
  takeVendors,
  VENDOR_LEAD,
} from './names.ts';
import { type Calendar, takePeriod } from './period.ts';
import { joined, type Sentence, sentenceOf, type Word } from './sentence.ts';
import {
  DOCUMENTS,
  FILING,
  GROUPINGS,
  isFiller,
  MEASURES,
  MINE,
  SPENDING,
  STATES,
  SUBJECT_LEAD,
} from './vocabulary.ts';

export interface Parsed {
  question: Question;
  /** It names a kind of document, or spending. */
  namesDocuments: boolean;
  /** The words that are neither the language of questions nor a name that the office knows. */
  strangeWords: string[];
}

const MAX_CHARACTERS = 500;
const COUNT = `(\\d{1,3}|${NUMBER_WORDS})`;
const UNITS = '(?! (?:days?|weeks?|months?|quarters?|years?|hari|minggu|bulan|tahun)\\b)';
const LIMIT = words(
  `(?<=\\b(?:top|bottom|first|last|latest|largest|biggest|newest) )${COUNT}${UNITS}(?![.,]\\d| quarter)|(?<![\\p{Sc}.,-]|${MONTH} )${COUNT}(?= (?:most|least|largest|biggest|highest|smallest|cheapest|latest|newest|oldest|top|besar)\\b|${UNITS} \\p{L}+ (?:ter(?:besar|atas|mahal|tinggi|banyak|kecil|murah|baru|akhir)|paling))`,
  'g',
);
const ORDINARY = [
  SPENDING,
  DOCUMENTS,
  words(`${MONTH}|week|quarter|today|yesterday`, 'g'),
  ...MEASURES.map(([, pattern]) => pattern),
];
const ASKS_OF_CONTENT =
  /^(?:what|when|where|which|who|why|how|is|are|do|does|can|apa(?:kah)?|kapan|siapa|bagaimana|mengapa|kenapa|berapa)\b/i;

const tidy = (text: string): string =>
  text
    .slice(0, MAX_CHARACTERS)
    .normalize('NFKC')
    .replace(/[’`]/g, "'")
    .replace(/[–—]/g, '-')
    .replace(/["“”*¦\s\p{Cc}]+/gu, ' ')
    .trim();

/** Made only of the language of questions. */
const isGrammar = (phrase: string): boolean =>
  ORDINARY.reduce((rest, pattern) => rest.replace(pattern, ''), phrase)
    .split(' ')
    .every((word) => !word || isFiller(word));

function takeShape(sentence: Sentence): Question {
  const matches = GROUPINGS.map(({ groupBy, pattern }) => ({
    groupBy,
    match: [...sentence.rest.matchAll(pattern)][0],
  }));
  const measure = MEASURES.find(([, pattern]) => sentence.rest.search(pattern) >= 0)?.[0];
  const groupBy = matches.find(({ match }) => match)?.groupBy;
  for (const pattern of [...GROUPINGS.map((one) => one.pattern), ...MEASURES.map(([, one]) => one)])
    sentence.take(pattern);
  const state = STATES.filter(([, pattern]) => sentence.take(pattern)).map(([fields]) => fields);
  return Object.assign({}, ...state.reverse(), measure && { measure }, groupBy && { groupBy });
}

function namedFields(vendors: Named[], categories: Named[]): Question {
  const names = (all: Named[], excepted: boolean): string[] => [
    ...new Set(all.filter((one) => one.excepted === excepted).map(({ name }) => name)),
  ];
  const [from, within, notFrom, notWithin] = [
    names(vendors, false),
    names(categories, false),
    names(vendors, true),
    names(categories, true),
  ];
  return {
    ...(from.length > 1 ? { vendors: from } : from[0] && { vendor: from[0] }),
    ...(within.length > 1 ? { categories: within } : within[0] && { category: within[0] }),
    ...(notFrom.length > 0 && { exceptVendors: notFrom }),
    ...(notWithin.length > 0 && { exceptCategories: notWithin }),
  };
}

/** The stretches of words that no rule took, without the fillers at and between them. */
function leftoversOf(sentence: Sentence): Word[] {
  return sentence.runs().flatMap((run) => {
    const stretches: Word[][] = [[]];
    for (const word of run) isFiller(word.text) ? stretches.push([]) : stretches.at(-1)?.push(word);
    return stretches.filter((stretch) => stretch.length).map(joined);
  });
}

/** What is left is a colleague, a part of a vendor's name, a vendor that nobody knows, or words to look for. */
async function readLeftovers(office: Office, viewer: Viewer, sentence: Sentence, mayBeProse: boolean) {
  const found = {
    vendors: [] as Named[],
    person: undefined as string | undefined,
    words: [] as string[],
    strange: [] as string[],
  };
  for (const leftover of leftoversOf(sentence)) {
    const { text } = leftover;
    const before = sentence.before(leftover);
    const isLed = VENDOR_LEAD.test(before) && !/\b(?:with|by) +$/i.test(before);
    const isVendor = (isLed || /^\p{Lu}/u.test(text)) && (await office.documents.vendors.list(viewer, text)).length > 0;
    const colleague = isVendor && isLed ? null : await colleagueCalled(office, text);
    const hasLegalForm = nameWords(text).length < text.split(/[ '.-]/).length;
    if (!isVendor && !colleague) found.strange.push(text);
    if (colleague) found.person = colleague;
    else if (isVendor || hasLegalForm || (isLed && !(mayBeProse && text === text.toLowerCase())))
      found.vendors.push(takeNamed(sentence, leftover, text));
    else if (!takeNamed(sentence, leftover, text).excepted) found.words.push(text);
    else found.vendors.push({ name: text, excepted: true });
  }
  return found;
}

/** "documents about late fees from Acme in 2025": the subject, and the vendor and period that follow it. */
async function readSubject(office: Office, viewer: Viewer, text: string, calendar: Calendar) {
  const sentence = sentenceOf(text);
  const isPlain = (phrase: string): boolean => isGrammar(phrase);
  const vendors = await takeVendors(office, viewer, sentence, isPlain, true);
  const period = takePeriod(sentence, calendar, true);
  const subject = sentence.rest
    .replace(/(?:\b(?:from|in|at|with|by|during|since|dari|di|pada) +)?¦+/gi, ' ')
    .replace(/\s+/g, ' ')
    .replace(/[ ?.!]+$/, '')
    .trim();
  return { vendors, period, subject };
}

/** Reads a question in English or Indonesian. No word is dropped unless it is known to choose nothing. */
export async function parseQuestion(
  office: Office,
  viewer: Viewer,
  typed: string,
  calendar: Calendar,
): Promise<Parsed> {
  const text = tidy(typed);
  const lead = SUBJECT_LEAD.exec(text);
  const tail = lead && (await readSubject(office, viewer, text.slice(lead.index + lead[0].length), calendar));
  // "Tell me about our fuel spending" has no subject to search for: all of it is a question.
  if (
    lead &&
    /\b(?:me|us|know|curious|info|tahu) $/i.test(text.slice(0, lead.index)) &&
    tail &&
    tail.subject.search(SPENDING) >= 0
  ) {
    return parseQuestion(office, viewer, text.replace(SUBJECT_LEAD, ''), calendar);
  }
  const sentence = sentenceOf(lead ? text.slice(0, lead.index) : text);
  const { catalog } = office;
  const isOrdinary = (phrase: string): boolean =>
    isGrammar(phrase) || Boolean(findCategory(catalog, phrase) ?? findTopic(catalog, phrase.replace(/s$/, '')));

  const callCodes = callCodesIn(sentence.rest);
  if (callCodes.length) sentence.take(words(callCodes.join('|'), 'g'));
  const vendors = await takeVendors(office, viewer, sentence, isOrdinary);
  const owners = await takeOwners(office, sentence, isOrdinary);
  const [, ...counts] = sentence.take(LIMIT) ?? [];
  const count = counts.find(Boolean);
  const limit = count && Math.floor(Number(count) || valueOfWords(count));
  const period = { ...tail?.period, ...takePeriod(sentence, calendar) };
  const amounts = takeAmountRange(sentence, viewer);
  const isMine =
    viewer.role !== 'member' && sentence.rest.search(MINE) >= 0 && !/\bmy (?:team|department)\b/i.test(text);
  const shape = takeShape(sentence);
  const topics = takeTopics(catalog, sentence);
  const categories = await takeCategories(office, viewer, sentence, isGrammar);
  const [spends, anyDocument, files] = [SPENDING, DOCUMENTS, FILING].map((pattern) => Boolean(sentence.take(pattern)));

  const isCounting =
    Boolean(shape.measure && !['latest', 'earliest'].includes(shape.measure)) || Boolean(shape.groupBy);
  const namesDocuments = Boolean(spends || anyDocument || topics.length);
  const asksOfContent = ASKS_OF_CONTENT.test(text) && !spends;
  const left = await readLeftovers(office, viewer, sentence, !namesDocuments && !isCounting);
  const named = namedFields([...vendors, ...(tail?.vendors ?? []), ...left.vendors], categories);
  const sought = [...left.words, tail?.subject ?? []].flat().join(' ');
  const isSubject = sought && !isCounting && (tail?.subject || asksOfContent || (!spends && !topics.length));
  const isMoney = (isCounting && shape.measure !== 'count' && shape.groupBy !== 'topic' && !anyDocument) || spends;

  const question: Question = {
    ...period,
    ...(files && (period.from || period.to) && !topicsAreDated(text) && { byFilingDay: true }),
    ...amounts,
    ...shape,
    ...named,
    ...(isMine && { person: 'me' }),
    ...owners,
    ...(left.person && { person: left.person }),
    ...(topics.length === 1 ? { topic: topics[0] } : (isMoney || topics.length > 1) && { spending: true }),
    ...(limit && { limit: Math.min(limit, 1000) }),
    ...(callCodes.length > 0 && { callCodes }),
    ...(sought && (isSubject ? { about: sought } : { words: sought })),
  };
  if (isSubject && !tail && left.words.length)
    return { question: asProse(question, text, asksOfContent), namesDocuments, strangeWords: left.strange };
  if (!question.measure && (question.groupBy || (spends && WANTS_A_SUM.test(text)))) question.measure = 'sum';
  if (!question.groupBy && question.measure === 'sum' && question.categories) question.groupBy = 'category';
  return { question, namesDocuments, strangeWords: left.strange };
}

const WANTS_A_SUM = /\b(?:spen[dt]|spending|cost|pay|paid|expenditure|pengeluaran|biaya|habis)\b/i;
const topicsAreDated = (text: string): boolean => /\b(?:dated|bertanggal)\b/i.test(text);

/** In "when does the software licence expire?", "software" is part of the subject and no category to filter by. */
function asProse(question: Question, text: string, isWholeQuestion: boolean): Question {
  const { vendor, vendors, from, to, topic, category, about } = question;
  if (isWholeQuestion) return JSON.parse(JSON.stringify({ about: text, vendor, vendors, from, to, topic }));
  const { category: _, measure: _measure, ...rest } = question;
  return {
    ...rest,
    about: category
      ? leftoversOf(sentenceOf(text))
          .map((word) => word.text)
          .join(' ')
      : about,
  };
}
