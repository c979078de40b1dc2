/** Reads a question in English or Indonesian. No word is dropped unless it is known to choose nothing. */

import { type Question, withoutBlanks } from '../../search/question.ts';
import { mendKeywords } from '../spelling.ts';
import { choicesOf } from './choices.ts';
import { type Parsed, readConditions } from './conditions.ts';
import { type KnownNames, takeVendors } from './names.ts';
import { type Calendar, takePeriod } from './period.ts';
import { sentenceOf } from './sentence.ts';
import { tidyQuestion } from './tidy.ts';
import { SPENDING } from './vocabulary.ts';

const SUBJECT_LEAD =
  /(?<!\b(?:what|how)\s)(?<!^)\b(?:about(?! how| \W?\d)|regarding|concerning|on the (?:subject|topic) of|relat(?:ed|ing) to|dealing with|mention(?:s|ed|ing)?|(?:talk(?:s|ing)?|says?) about|discuss(?:es|ing)?|contain(?:s|ing)?|with the words?|tentang|mengenai|perihal|soal|terkait|berisi|menyebut(?:kan)?|membahas)\b:? */i;
const ASKS =
  /^(?:what|what's|when|where|which|who|why|how|is|are|do|does|can|may|must|should|will|apa(?:kah)?|kapan|siapa|bagaimana|mengapa|kenapa|berapa|bolehkah|bisakah)\b/i;
const REQUEST =
  /^(?:(?:and|what about|how about|on|dan|kalau|untuk|please|can|you|find|search|look|show|list|me|for|up|the|all|any|with|documents?|files?|tolong|cari(?:kan)?|tampilkan|dokumen) )+/i;
const HAS_DOCUMENT = /^(?:do we have|is there|are there) (?:an?|any) (?:documents?|files?) /i;
const SUPPOSES = /\b(?:if|unless|allowed|must|says?|jika|bila|apabila|boleh)\b/i;
const GOODS_LEAD = /\b(?:much|many|total|berapa)(?: \S+){0,3}? (?:on|for|at|to|from|untuk|buat|di|ke) /i;

const isFigure = ({ measure, groupBy }: Question): boolean => Boolean(groupBy || (measure && measure !== 'list'));

/** "…about late fees from Acme in 2025": the subject, and the vendor and period that follow it. */
async function readSubject(office: KnownNames, text: string, calendar: Calendar): Promise<Question> {
  const sentence = sentenceOf(text);
  const vendors = choicesOf(sentence, await takeVendors(office, sentence, true), []);
  const { groupBy: _, ...period } = takePeriod(sentence, calendar, true);
  const about = sentence.rest
    .replace(/(?:\b(?:from|in|at|with|by|during|dari|di|pada) +)?(?:the +)?¦+/gi, ' ')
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
  if (isFigure(parsed.question) || (tail.search(SPENDING) >= 0 && !parsed.namesDocuments)) {
    const whole = await readConditions(office, head + tail, calendar);
    if (!whole.strangeWords.length) return whole;
  }
  const { words, anyWords = [], ...question } = { ...parsed.question, ...subject };
  const about = [words, ...anyWords, subject.about].filter(Boolean).join(' ') || undefined;
  // A subject is searched for as a whole, but a figure would count only the documents that hold all of its words.
  const choice = isFigure(question) && about?.match(/\b(?:or|not|atau|bukan)\b/i);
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
  if (question.groupBy || question.measure === 'average' || /\b(?:did|have) (?:we|i)\b/i.test(text)) return false;
  if (text.search(SPENDING) >= 0)
    return !isFigure(question) && !/\b(?:did|have|has|were|was)\b/i.test(text) && !namesPeriod(question);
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
  if (respelled !== text) return readConditions(office, respelled, calendar);

  // In "when does the software licence expire?", "software" is part of the subject and no category to filter by.
  if (asksOfContent(text, parsed)) return { ...parsed, question: { about: text } };
  const { words, anyWords, unclear, category, ...rest } = parsed.question;
  const isKeywords =
    (words ?? anyWords ?? (unclear && parsed.strangeWords[0])) &&
    !isFigure(rest) &&
    !rest.spending &&
    !rest.topic &&
    !rest.topics;
  if (!isKeywords) return parsed;
  if (words && !unclear && !category && Object.keys(rest).length)
    return { ...parsed, question: { ...rest, about: words } };
  return {
    ...parsed,
    question: await readSubject(office, text.replace(HAS_DOCUMENT, '').replace(REQUEST, ''), calendar),
  };
}

export const parseQuestion = (office: KnownNames, typed: string, calendar: Calendar): Promise<Parsed> =>
  readTidied(office, tidyQuestion(typed), calendar);
