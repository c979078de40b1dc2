/** Finds the office's own names in a question: vendors, people, departments, topics and categories. */
import type { Documents } from '../../documents/documents.ts';
import { anyOf, type Span, spanOf, words } from '../../expenses/span.ts';
import { fold } from '../../lib/text.ts';
import type { Departments } from '../../people/departments.ts';
import type { People } from '../../people/people.ts';
import type { Viewer } from '../../people/person.ts';
import { type Catalog, GENERAL_TOPIC } from '../../topics/catalog.ts';
import { nameWords } from '../../vendors/name.ts';
import type { Question } from '../question.ts';
import { joined, type Sentence, type Word } from './sentence.ts';
import { CATEGORY_WORDS, EXCEPT, TOPIC_WORDS } from './vocabulary.ts';

export interface Office {
  catalog: Catalog;
  documents: Documents;
  people: People;
  departments: Departments;
}

/** A name that was found, and whether the question leaves it out. */
export interface Named {
  name: string;
  excepted: boolean;
}

const MAX_NAME_WORDS = 7;
export const VENDOR_LEAD =
  /\b(?:at|from|to|with|by|vendor|supplier|merchant|pay|paid|di|dari|ke|kepada|toko) +(?:the +)?$/i;

const literal = (text: string): string => text.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&');
const withoutPossessive = (text: string): string => text.replace(/'s$/i, '');
const inAnyNumber = (name: string): string => `${literal(name).replace(/(?:ies|y|s)$/, '')}(?:ies|y|e?s|nya)?`;

/** Every stretch of up to seven words, the longest first. */
function phrasesOf(sentence: Sentence): Word[] {
  const lengths = Array.from({ length: MAX_NAME_WORDS }, (_, shorter) => MAX_NAME_WORDS - shorter);
  const runs = sentence.runs();
  return lengths.flatMap((length) =>
    runs.flatMap((run) => run.slice(length - 1).map((_, start) => joined(run.slice(start, start + length)))),
  );
}

const isUntaken = (sentence: Sentence, { start, end }: Span): boolean => !sentence.rest.slice(start, end).includes('¦');

export function takeNamed(sentence: Sentence, span: Span, name: string): Named {
  const except = EXCEPT.exec(sentence.before(span).replace(/(?:¦+ *(?:,|and|or|dan|atau) *)+$/i, ''));
  sentence.takeSpan(span);
  return { name, excepted: except !== null };
}

/**
 * Takes the whole names of the viewer's vendors. One that is also the language of questions, such as Total or Next,
 * needs a word like "at" before it and a capital.
 */
export async function takeVendors(
  { documents }: Office,
  viewer: Viewer,
  sentence: Sentence,
  isOrdinary: (phrase: string) => boolean,
  introduced = false,
): Promise<Named[]> {
  const phrases = phrasesOf(sentence).filter(({ text }) => !/^(?:and|&) | (?:and|&)$/i.test(text));
  const known = await documents.vendors.recognize(
    viewer,
    phrases.flatMap(({ text }) => [text, withoutPossessive(text)]),
  );
  const named = phrases.flatMap((phrase) => {
    const name = known.get(phrase.text) ?? known.get(withoutPossessive(phrase.text));
    if (!name || !isUntaken(sentence, phrase)) return [];
    const isLed = VENDOR_LEAD.test(sentence.before(phrase));
    const isCapital = /\p{Lu}/u.test(phrase.text);
    const hasLegalForm = nameWords(phrase.text).length < phrase.text.split(' ').length && !/^the /i.test(phrase.text);
    const isMeant = isOrdinary(phrase.text)
      ? hasLegalForm || (isLed && (isCapital || /\b(?:at|di) +$/i.test(sentence.before(phrase))))
      : isLed || !introduced;
    if (!isMeant) return [];
    sentence.takeSpan(phrase);
    return { phrase, name };
  });
  return named
    .sort((a, b) => a.phrase.start - b.phrase.start)
    .map(({ phrase, name }) => takeNamed(sentence, phrase, name));
}

/** Takes the categories that people made up themselves, then the catalog's. */
export async function takeCategories(
  { catalog, documents }: Office,
  viewer: Viewer,
  sentence: Sentence,
  isOrdinary: (phrase: string) => boolean,
): Promise<Named[]> {
  const named: Named[] = [];
  for (const phrase of phrasesOf(sentence).filter(({ text }) => text.split(' ').length <= 3)) {
    if (!isUntaken(sentence, phrase) || isOrdinary(phrase.text)) continue;
    const name = await documents.categoryInUse(viewer, phrase.text);
    if (name) named.push(takeNamed(sentence, phrase, name));
  }
  for (const { name } of catalog.categories) {
    const forms = [
      inAnyNumber(name.en),
      `${inAnyNumber(name.id)}(?! (?:siang|malam|pagi))`,
      CATEGORY_WORDS[name.en] ?? '(?!)',
    ];
    const [match] = sentence.rest.matchAll(words(forms.reverse().join('|'), 'g'));
    if (match) named.push(takeNamed(sentence, spanOf(match), name.en));
  }
  return named;
}

export function takeTopics({ topics }: Catalog, sentence: Sentence): string[] {
  return topics.flatMap(({ code, name }) => {
    const names = code === GENERAL_TOPIC ? [] : [name.en, name.id].map(inAnyNumber);
    // A code such as SO is also a word, so it counts in capitals only.
    const byCode = new RegExp(`\\b${literal(code).replace('-', '-?')}\\b(?![ -]?\\d)`, /\d/.test(code) ? 'gi' : 'g');
    const byName = words([...names, TOPIC_WORDS[code] ?? '(?!)'].join('|'), 'g');
    return (sentence.take(byName) ?? sentence.take(byCode)) ? code : [];
  });
}

/** Takes a colleague's name, or a department's. One that is an ordinary word needs "department" or "team" beside it. */
export async function takeOwners(
  { people, departments }: Office,
  sentence: Sentence,
  isOrdinary: (phrase: string) => boolean,
): Promise<Question> {
  const question: Question = {};
  const everyone = await people.list();
  const personNames = everyone
    .flatMap(({ name, handle, email }) => [email, name, handle])
    .filter((name) => !isOrdinary(name));
  const person = personNames.length
    ? sentence.take(words(`(${anyOf(personNames.map(literal))})(?:'s)?`, 'g'))?.[1]
    : undefined;
  if (person) question.person = person;

  const unit = '(?:department|dept|team|division|departemen|divisi|bagian|tim)';
  for (const { name } of (await departments.list()).sort((a, b) => b.name.length - a.name.length)) {
    const bare = isOrdinary(name) ? '' : `|${literal(name)}(?! orders?)`;
    if (sentence.take(words(`(?:${unit} ${literal(name)}|${literal(name)} ${unit}${bare})(?:'s)?`, 'g')))
      question.department ??= name;
  }
  return question;
}

/** The colleague whose first or last name this is. */
export async function colleagueCalled({ people }: Office, said: string): Promise<string | null> {
  const wanted = fold(withoutPossessive(said));
  const namesakes = (await people.list()).filter(({ name }) => fold(name).split(' ').includes(wanted));
  return namesakes.length > 1 ? withoutPossessive(said) : (namesakes[0]?.name ?? null);
}
