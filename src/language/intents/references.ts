/** How people name a document: by its call code, the end of it, or a description. */

import { referencesIn } from '../../documents/call-code.ts';
import { exactly, groupsOf, words } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';

export interface Mentions {
  references: string[];
  /** The message without them. */
  rest: string;
}

const DESCRIPTION = words(patterns.documents.description);
const LATEST = exactly(patterns.documents.latest);

export function splitReferences(text: string): Mentions {
  const references = referencesIn(text);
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
