/** What no rule took: a colleague, a part of a vendor's name, a vendor that nobody knows, or words to look for. */
import { endingWith, exactly } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import { isFiller, isQualifier } from './grammar.ts';
import { hasLegalForm, type KnownNames, type Named, VENDOR_LEAD, withoutPossessive } from './names.ts';
import { colleaguesCalled } from './owners.ts';
import { joined, type Sentence, type Word } from './sentence.ts';

export interface SearchTerms {
  named: Named[];
  /** Those of `named` that the office does not know. */
  unknown: Named[];
  person?: string;
}

const DESCRIBING = exactly(patterns.questions.describing);
const MAY_LEAD_TO_PERSON = endingWith(patterns.filters.beforeVendorOrPerson);
const LEADS_TO_VERB = endingWith(patterns.questions.beforeVerb);

/** The terms of words between the fillers and the qualifiers. */
function termsOf(sentence: Sentence): { terms: Word[]; qualifiers: Word[] } {
  const [terms, qualifiers]: [Word[][], Word[]] = [[], []];
  const isSmall = (word?: Word): boolean => !word || isFiller(word.text) || isQualifier(word.text);
  for (const run of sentence.runs()) {
    terms.push([]);
    for (const [at, word] of run.entries()) {
      const isInName =
        /^\p{Lu}\p{Ll}/u.test(word.text) &&
        word.start > 0 &&
        [run[at - 1], run[at + 1]].some((next) => !isSmall(next) && /^\p{Lu}/u.test(next?.text ?? ''));
      if (!isSmall(word) || isInName || (DESCRIBING.test(word.text) && !isSmall(run[at + 1]))) terms.at(-1)?.push(word);
      else terms.push([]);
      if (isQualifier(word.text) && !terms.at(-1)?.length) qualifiers.push(word);
    }
  }
  return { terms: terms.filter((term) => term.length).map(joined), qualifiers };
}

/** With `mayBeProse`, "to" and "from" before a word in lower case do not make it a vendor. */
export async function takeSearchTerms(
  office: KnownNames,
  sentence: Sentence,
  mayBeProse: boolean,
): Promise<SearchTerms> {
  const left: SearchTerms = { named: [], unknown: [] };
  for (const { text, start, end } of termsOf(sentence).terms) {
    const before = sentence.before({ start, end });
    const name = withoutPossessive(text);
    const isLed = VENDOR_LEAD.test(before) && !MAY_LEAD_TO_PERSON.test(before) && !LEADS_TO_VERB.test(before);
    const isVendor =
      (isLed || /^\p{Lu}/u.test(text)) && (await office.documents.vendors.list(office.viewer, name)).length > 0;
    const colleagues = isVendor && isLed ? [] : await colleaguesCalled(office, text);
    sentence.takeSpan({ start, end });
    if (colleagues.length) {
      if (colleagues.length > 1 || left.person) sentence.unclear.push(name);
      left.person = colleagues[0];
      continue;
    }
    const soundsLikeVendor = hasLegalForm(text) || (isLed && !(mayBeProse && text === text.toLowerCase()));
    const named: Named = { kind: isVendor || soundsLikeVendor ? 'vendor' : 'words', name, start, end };
    left.named.push(named);
    if (!isVendor) left.unknown.push(named);
  }
  return left;
}

export const qualifiersIn = (sentence: Sentence): string[] => termsOf(sentence).qualifiers.map(({ text }) => text);
