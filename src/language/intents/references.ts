/** How people name a document: by its call code, the end of it, or a description. */

import { referencesIn } from '../../documents/call-code.ts';
import { isCurrency } from '../../lib/money.ts';
import { compile, endingWith, exactly, groupsOf, words } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';

export interface Mentions {
  references: string[];
  /** The message without them. */
  rest: string;
}

const DESCRIPTION = words(patterns.documents.description);
const { version, versionOf } = patterns.documents;
const CODE = '(?:…|\\.{2,3}|#)?-?(?<code>(?:[A-Z0-9]+-)*\\d{4,})';
const REVISION = '(?<revision>\\d{1,9})(?![\\w]|[.,]\\d)';
const VERSION_AFTER = compile(`(?<![\\w-])${CODE}(?::|,? ${version} ?)${REVISION}`, 'g');
const VERSION_BEFORE = compile(`\\b${version} ?${REVISION} ${versionOf} ${CODE}`, 'g');
/** Letters and digits together, but not "50k" or "3rd". */
const PAPER_NUMBER =
  /(?<![\w/.,-])(?=[\w/-]{0,40}[a-z])(?=[\w/-]{0,40}\d)(?!\d+[a-z]+(?![\w/-]))[a-z0-9][\w/-]{2,60}/gi;
const { fields, becomes, shouldBe } = patterns.corrections;
const BEFORE_VALUE = endingWith(`${fields.number}(?: ${becomes}| ${shouldBe}|:)?`);
const MAX_PAPER_NUMBERS = 10;
const LATEST = exactly(patterns.documents.latest);

export function splitReferences(text: string, references = referencesIn(text)): Mentions {
  const rest = references.reduce(
    (left, reference) => left.replace(new RegExp(`(?:…|\\.{2,3}|#)?-?${reference}:?`, 'gi'), ' '),
    text,
  );
  return { references, rest: rest.replace(/ +/g, ' ').trim() };
}

/** "the last expense", "the Shell one". It picks from documents that come newest first, and `rest` says "it" in its place. */
export function readDescription(text: string) {
  const match = DESCRIPTION.exec(text);
  if (!match) return null;
  const name = groupsOf(match).name?.trim() ?? '';
  const naming = words(name);
  return {
    rest: text.replace(match[0], 'it'),
    pick: <T extends { vendor: string | null; title: string }>(documents: T[]): T[] =>
      LATEST.test(name)
        ? documents.slice(0, 1)
        : documents.filter(({ vendor, title }) => naming.test(`${vendor} ${title}`)),
  };
}

/** Takes the revisions out of "0012:1" and "version 1 of 0012". `versioned` puts one back, as `0012:1`. */
export function splitVersions(text: string): { text: string; versioned(reference: string): string } {
  const revisions = new Map<string, string>();
  const rest = [VERSION_AFTER, VERSION_BEFORE].reduce(
    (left, pattern) =>
      [...left.matchAll(pattern)].reduce((shorter, match) => {
        const { code = '', revision = '' } = groupsOf(match);
        revisions.set(code.toUpperCase(), revision);
        return shorter.replace(match[0], match[0].includes(`-${code}`) ? `…-${code}` : code);
      }, left),
    text,
  );
  return { text: rest, versioned: (code) => (revisions.has(code) ? `${code}:${revisions.get(code)}` : code) };
}

/** What may be papers' own numbers, such as INV-2041. With `mayBeValue`, "number is INV-2041" is a correction instead. */
export function findPaperNumbers(text: string, { mayBeValue }: { mayBeValue: boolean }): string[] {
  const isPrice = (word: string): boolean => {
    const sign = /^([a-z]{2,3})\d+[a-z]*$/i.exec(word)?.[1]?.toUpperCase();
    return sign !== undefined && (sign === 'RP' || sign === 'RM' || isCurrency(sign));
  };
  const found = [...text.matchAll(PAPER_NUMBER)].filter(
    ({ 0: word, index }) =>
      !isPrice(word) && !referencesIn(word).length && !(mayBeValue && BEFORE_VALUE.test(text.slice(0, index))),
  );
  return [...new Set(found.map(([word]) => word))].slice(0, MAX_PAPER_NUMBERS);
}
