/** Finds the office's own names in a question: vendors, categories and topics. */

import type { Documents } from '../../documents/documents.ts';
import type { DocumentFilter } from '../../documents/filter.ts';
import type { Departments } from '../../people/departments.ts';
import type { People } from '../../people/people.ts';
import type { Viewer } from '../../people/person.ts';
import { type Catalog, findCategory, findTopic, GENERAL_TOPIC } from '../../topics/catalog.ts';
import { nameWords } from '../../vendors/name.ts';
import { CURRENCY } from '../amounts/currencies.ts';
import { anyOf, compile, endingWith, literal, matchesOf, startingWith, words } from '../patterns.ts';
import { type Span, spanOf } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import { isGrammar } from './grammar.ts';
import { isUntaken, phrasesOf, type Sentence, type Word } from './sentence.ts';

/** Who asks, and how to look up the names that they may see. Reading a question changes nothing. */
export interface KnownNames {
  viewer: Viewer;
  catalog: Catalog;
  documents: Pick<Documents, 'categoryInUse'> & { vendors: Pick<Documents['vendors'], 'recognize' | 'list'> };
  people: Pick<People, 'list'>;
  departments: Pick<Departments, 'list'>;
  hasMatch(filter: DocumentFilter): Promise<boolean>;
}

export interface Named extends Span {
  kind: 'vendor' | 'category' | 'words';
  name: string;
}

const MAX_VENDOR_WORDS = 7;
const MAX_CATEGORY_WORDS = 3;
const said = patterns.filters;
const { the, and, at, from, suffix } = patterns.common;
export const VENDOR_LEAD = endingWith(said.beforeVendor, ` +(?:${the} +)?`);
const OUTLET = startingWith(` ${said.afterVendor}`);
const GOODS_LEAD = endingWith(said.beforeGoods);
const PLACE_LEAD = endingWith(at);
const CAPITALISED_PLACE = new RegExp(`(?<=\\b(?:${at}|${from}) )\\p{Lu}\\p{Ll}+(?: \\p{Lu}[\\p{L}']+)*`, 'gu');
const LOOSE_AND = compile(`^(?:${and}|&) | (?:${and}|&)$`);
const NO_LEGAL_FORM = compile(`^${the} |&`);
const NAMES_CURRENCY = words(CURRENCY);

export const withoutPossessive = (text: string): string => text.replace(/'s$/i, '');
/** People add a possessive to a shop's name, and leave one off. */
const spellingsOf = ({ text }: Word): string[] => [text, withoutPossessive(text), `${text}'s`];
const inAnyNumber = (name: string): string =>
  `${literal(name).replace(/(?:ies|y|s)$/, '')}(?:ies|y|e?s)?(?:${suffix}|${said.possessive})?`;

export const hasLegalForm = (name: string): boolean =>
  nameWords(name).length < name.split(' ').length && !NO_LEGAL_FORM.test(name);

/** A word of questions, or the name of a category or topic. */
export const isOrdinary = ({ catalog }: KnownNames, phrase: string): boolean =>
  isGrammar(phrase) || Boolean(findCategory(catalog, phrase) ?? findTopic(catalog, phrase.replace(/s$/, '')));

/** In "on coffee" the word means the drink, even where a vendor is called Coffee Co. */
const isGoods = ({ categories }: Catalog, phrase: string): boolean =>
  categories.some(
    ({ name, cues }) =>
      cues.includes(phrase) || new RegExp(`^(?:${said.categories[name.en] ?? ''})$`, 'u').test(phrase),
  );

function takeName(sentence: Sentence, { start, end }: Span, kind: Named['kind'], name: string): Named {
  sentence.takeSpan({ start, end });
  return { kind, name, start, end };
}

/**
 * Takes the whole names of the viewer's vendors. One that is also the language of questions, such as Total or Next,
 * needs a word like "at" before it. With `introduced`, they all do.
 */
export async function takeVendors(office: KnownNames, sentence: Sentence, introduced = false): Promise<Named[]> {
  function isMeant(phrase: Word): boolean {
    const before = sentence.before(phrase);
    if (GOODS_LEAD.test(before) && isGoods(office.catalog, phrase.text)) return false;
    if (!isOrdinary(office, phrase.text)) return !introduced || VENDOR_LEAD.test(before);
    const isPlace = PLACE_LEAD.test(before);
    return hasLegalForm(phrase.text) || isPlace || (VENDOR_LEAD.test(before) && /\p{Lu}/u.test(phrase.text));
  }
  const phrases = phrasesOf(sentence, MAX_VENDOR_WORDS).filter(({ text }) => !LOOSE_AND.test(text));
  const known = await office.documents.vendors.recognize(office.viewer, phrases.flatMap(spellingsOf));
  return phrases.flatMap((phrase) => {
    const name = spellingsOf(phrase)
      .map((spelling) => known.get(spelling))
      .find(Boolean);
    if (!name || !isUntaken(sentence, phrase) || !isMeant(phrase)) return [];
    sentence.takeAfter(phrase, OUTLET);
    return takeName(sentence, phrase, 'vendor', name);
  });
}

/** "At Office Max" names a vendor, known or not. Read word by word, it would ask for the largest of everything. */
export function takeVendorsInPlainWords(office: KnownNames, sentence: Sentence): Named[] {
  return matchesOf(CAPITALISED_PLACE, sentence.rest)
    .filter(([name]) => !findCategory(office.catalog, name) && !NAMES_CURRENCY.test(name))
    .filter(([name]) => name.split(' ').some((word) => isOrdinary(office, word)))
    .map((match) => takeName(sentence, spanOf(match), 'vendor', match[0]));
}

/** Takes the categories as the viewer's documents name them, then the catalog's by any of their words. */
export async function takeCategories({ catalog, documents, viewer }: KnownNames, sentence: Sentence): Promise<Named[]> {
  const named: Named[] = [];
  for (const phrase of phrasesOf(sentence, MAX_CATEGORY_WORDS)) {
    if (!isUntaken(sentence, phrase) || isGrammar(phrase.text)) continue;
    const name = await documents.categoryInUse(viewer, phrase.text);
    const isOwn = name && !findCategory(catalog, name);
    if (isOwn) named.push(takeName(sentence, phrase, 'category', name));
  }
  for (const { name } of catalog.categories) {
    const forms = [
      said.categories[name.en] ?? '(?!)',
      `${anyOf(Object.values(name).map(inAnyNumber))}(?! ${said.notAfterCategory})`,
    ];
    for (const match of sentence.take(words(forms.join('|'), 'g'))) {
      named.push({ kind: 'category', name: name.en, ...spanOf(match) });
    }
  }
  return named;
}

export function takeTopics({ topics }: Catalog, sentence: Sentence): string[] {
  return topics.flatMap(({ code, name, kinds }) => {
    // A contract is looked for by its words, which also finds one that is kept as a general document.
    const names = code === GENERAL_TOPIC || kinds.includes('contract') ? [] : Object.values(name).map(inAnyNumber);
    // A code such as SO is also a word, so it counts in capitals only.
    const byCode = new RegExp(`\\b${literal(code).replace('-', '-?')}\\b(?![ -]?\\d)`, /\d/.test(code) ? 'gi' : 'g');
    const byName = words([...names, said.topics[code] ?? '(?!)'].join('|'), 'g');
    return sentence.take(byName).length + sentence.take(byCode).length ? code : [];
  });
}
