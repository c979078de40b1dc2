/** Reads a question about documents. A word that may choose something is used, or named as ignored. */

import { MAX_IGNORED, type Question, withoutBlanks } from '../../search/question.ts';
import { compile, startingWith, words } from '../patterns.ts';
import { GAP } from '../span.ts';
import { mendKeywords } from '../spelling.ts';
import { patterns } from '../vocabulary.ts';
import { setAside } from './asides.ts';
import { choicesOf } from './choices.ts';
import { type Parsed, readConditions } from './conditions.ts';
import { SPENDING } from './grammar.ts';
import { type KnownNames, takeVendors } from './names.ts';
import { type Calendar, takePeriod } from './period.ts';
import { sentenceOf } from './sentence.ts';
import { withoutStrayWords } from './stray-words.ts';
import { tidyQuestion } from './tidy.ts';

const said = patterns.questions;
const SUBJECT_LEAD = compile(`(?<!^)${words(said.about).source}:? *`);
const ASKS = startingWith(said.question);
const REQUEST = compile(`^(?:${said.beforeKeywords} )+`);
const HAS_DOCUMENT = compile(`^${said.hasDocument} `);
const SUPPOSES = words(said.supposes);
const GOODS_LEAD = compile(`\\b${said.howMuch}(?: \\S+){0,3}? ${said.spentOn} `);
const TAKEN = compile(`(?:\\b${said.beforeCondition} +)?(?:${patterns.common.the} +)?${GAP}+`, 'g');
const CHOICE = words(said.choice);
const DID_WE = words(said.didWe);
const PAST = words(said.past);

const isFigure = ({ measure, groupBy }: Question): boolean => Boolean(groupBy || (measure && measure !== 'list'));

/** "…about late fees from Acme in 2025": the subject, and the vendor and period that follow it. */
async function readSubject(office: KnownNames, text: string, calendar: Calendar): Promise<Question> {
  const sentence = sentenceOf(text);
  const vendors = choicesOf(sentence, await takeVendors(office, sentence, true), []);
  const { groupBy: _, ...period } = takePeriod(sentence, calendar, true);
  const about = sentence.rest
    .replace(TAKEN, ' ')
    .replace(/\s+/g, ' ')
    .replace(/^ |[ ?.!]+$/g, '');
  return withoutBlanks({ ...vendors, ...period, about: about || undefined });
}

async function readWithSubject(
  office: KnownNames,
  text: string,
  lead: RegExpExecArray,
  calendar: Calendar,
): Promise<Parsed> {
  const [head, tail] = [text.slice(0, lead.index), text.slice(lead.index + lead[0].length)];
  const [parsed, subject] = [await readConditions(office, head, calendar), await readSubject(office, tail, calendar)];
  // "Tell me about our fuel spending" and "costs related to travel" have no subject to search for: all of it is a filter.
  if (isFigure(parsed.question) || parsed.question.spending || (tail.search(SPENDING) >= 0 && !parsed.namesDocuments)) {
    const whole = await readConditions(office, head + tail, calendar);
    if (!whole.strangeWords.length) return whole;
  }
  const { words, anyWords = [], ...question } = { ...parsed.question, ...subject };
  const about = [words, ...anyWords, subject.about].filter(Boolean).join(' ') || undefined;
  // A subject is searched for as a whole, but a figure would count only the documents that hold all of its words.
  const choice = isFigure(question) && about?.match(CHOICE);
  return {
    ...parsed,
    namesDocuments: true,
    question: withoutBlanks({ ...question, about, ...(choice && { unclear: [choice[0]] }) }),
  };
}

/** "How much is the late fee?" asks what a document says, though it sounds like a sum. */
function asksOfContent(text: string, { question, namesDocuments }: Parsed): boolean {
  if (!ASKS.test(text) || HAS_DOCUMENT.test(text) || !(question.words ?? question.anyWords)) return false;
  if (SUPPOSES.test(text)) return true;
  if (question.groupBy || question.measure === 'average' || DID_WE.test(text)) return false;
  if (text.search(SPENDING) >= 0) return !isFigure(question) && !PAST.test(text) && !namesPeriod(question);
  return isFigure(question)
    ? !namesDocuments && !namesPeriod(question) && !GOODS_LEAD.test(text)
    : !question.topic || Boolean(question.unclear);
}

const namesPeriod = ({ from, to, months }: Question): boolean => Boolean(from ?? to ?? months);

async function readTidied(office: KnownNames, text: string, calendar: Calendar): Promise<Parsed> {
  const lead = SUBJECT_LEAD.exec(text);
  if (lead) return readWithSubject(office, text, lead, calendar);
  const parsed = await readConditions(office, text, calendar);
  const respelled = mendKeywords(text, parsed.strangeWords);
  if (respelled !== text) return withoutStrayWords(office, await readConditions(office, respelled, calendar));

  // In "when does the software licence expire?", "software" is part of the subject and no category to filter by.
  if (asksOfContent(text, parsed)) return { ...parsed, question: { about: text } };
  const { words, anyWords, unclear, category, ...rest } = parsed.question;
  const isKeywords =
    (words ?? anyWords ?? (unclear && parsed.strangeWords[0])) &&
    !isFigure(rest) &&
    !rest.spending &&
    !rest.topic &&
    !rest.topics &&
    !(DID_WE.test(text) && (rest.vendor ?? namesPeriod(rest)));
  if (!isKeywords) return withoutStrayWords(office, parsed);
  if (words && !unclear && !category && Object.keys(rest).length)
    return { ...parsed, question: { ...rest, about: words } };
  return {
    ...parsed,
    question: await readSubject(office, text.replace(HAS_DOCUMENT, '').replace(REQUEST, ''), calendar),
  };
}

/** Four digits alone are a year, unless nothing is dated in it and some document holds them. */
async function isBareNumber(office: KnownNames, text: string): Promise<boolean> {
  if (!/^\d{4}$/.test(text) || (await office.hasMatch({ from: `${text}-01-01`, to: `${text}-12-31` }))) return false;
  return office.hasMatch({ words: text });
}

export async function parseQuestion(office: KnownNames, typed: string, calendar: Calendar): Promise<Parsed> {
  const text = tidyQuestion(typed);
  if (await isBareNumber(office, text))
    return { ...(await readTidied(office, text, calendar)), question: { about: text } };
  const { core, asides } = setAside(text);
  const parsed = asides.length ? await readTidied(office, core, calendar) : null;
  const { spending, topic, about } = parsed?.question ?? {};
  // In a search by subject, "the company card" is what is looked for.
  const isFilter = parsed && !about && (isFigure(parsed.question) || ((spending ?? topic) && !SUBJECT_LEAD.test(text)));
  if (!isFilter) return readTidied(office, text, calendar);
  const ignored = [...asides, ...(parsed.question.ignored ?? [])].slice(0, MAX_IGNORED);
  return { ...parsed, question: { ...parsed.question, ignored } };
}
