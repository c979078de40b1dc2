/** Saying that several photos are one receipt, in a caption or afterwards. */

import { exactly, groupsOf, madeOf, startingWith } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import { type Conversation, certain, type Understanding } from './intent.ts';
import { splitReferences } from './references.ts';

const said = patterns.files;
const FILLERS = `(?:(?:${said.joinFiller}|\\d\\d?)[\\s,&]+)*`;
const JOIN = startingWith(`/?${said.join}|${FILLERS}${said.onePaper}`);
const AFTER_JOIN = madeOf(`${said.joinFiller}|${said.onePaper}|\\d\\d?`);
const CAPTION = exactly(
  `(?:${said.join}|${FILLERS}${said.onePaper})(?:[\\s,]+(?:${said.joinFiller}|${said.onePaper}|\\d\\d?))*(?:$|[,.:;!-]\\s*(?<title>[^]*))`,
);

export function readJoining({ utterance, focus }: Conversation): Understanding<{ callCodes: string[] }> | null {
  const { references, rest } = splitReferences(utterance.request);
  if (!JOIN.test(rest) || !AFTER_JOIN.test(rest.replace(JOIN, ''))) return null;
  // "Join it with 0012" names one, and means the last card's too.
  return certain({ callCodes: references.length > 1 ? references : [...references, ...focus] });
}

/** What is left of a caption such as "one receipt, team lunch". Null when it does not ask to join. */
export function readJoiningCaption({ verbatim }: Utterance): string | null {
  const match = CAPTION.exec(verbatim);
  return match && (groupsOf(match).title ?? '');
}
