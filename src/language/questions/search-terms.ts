/** What no rule took: a colleague, a part of a vendor's name, a vendor that nobody knows, or words to look for. */
import { isFiller, isPivot } from './grammar.ts';
import { hasLegalForm, type KnownNames, type Named, VENDOR_LEAD, withoutPossessive } from './names.ts';
import { colleaguesCalled } from './owners.ts';
import { joined, type Sentence, type Word } from './sentence.ts';

export interface Leftovers {
  named: Named[];
  /** Those of `named` that the office does not know. */
  strange: Named[];
  person?: string;
}

/** A pivot that a noun follows only describes it, as in "late fees" and "day pass". */
const DESCRIBING = /^(?:late|early|second|day|team|share|change|office|business|company|new)$/i;

/** The stretches of words between the fillers and the pivots. */
function stretchesOf(sentence: Sentence): { stretches: Word[]; pivots: Word[] } {
  const [stretches, pivots]: [Word[][], Word[]] = [[], []];
  const isSmall = (word?: Word): boolean => !word || isFiller(word.text) || isPivot(word.text);
  for (const run of sentence.runs()) {
    stretches.push([]);
    for (const [at, word] of run.entries()) {
      const isInName =
        /^\p{Lu}\p{Ll}/u.test(word.text) &&
        word.start > 0 &&
        [run[at - 1], run[at + 1]].some((next) => !isSmall(next) && /^\p{Lu}/u.test(next?.text ?? ''));
      if (!isSmall(word) || isInName || (DESCRIBING.test(word.text) && !isSmall(run[at + 1])))
        stretches.at(-1)?.push(word);
      else stretches.push([]);
      if (isPivot(word.text) && !stretches.at(-1)?.length) pivots.push(word);
    }
  }
  return { stretches: stretches.filter((stretch) => stretch.length).map(joined), pivots };
}

/** With `mayBeProse`, "to" and "from" before a word in lower case do not make it a vendor. */
export async function takeLeftovers(office: KnownNames, sentence: Sentence, mayBeProse: boolean): Promise<Leftovers> {
  const left: Leftovers = { named: [], strange: [] };
  for (const { text, start, end } of stretchesOf(sentence).stretches) {
    const before = sentence.before({ start, end });
    const name = withoutPossessive(text);
    const isLed = VENDOR_LEAD.test(before) && !/\b(?:with|by) +$/i.test(before);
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
    if (!isVendor) left.strange.push(named);
  }
  return left;
}

export const pivotsIn = (sentence: Sentence): string[] => stretchesOf(sentence).pivots.map(({ text }) => text);
