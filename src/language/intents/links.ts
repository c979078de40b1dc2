/** Requests to link two documents, and questions about links. */

import type { LinkType } from '../../platform/graph/graph.ts';
import { endingWith, exactly, startingWith, words } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import type { Conversation, Understanding } from './intent.ts';
import { certain } from './intent.ts';
import { splitReferences, splitVersions } from './references.ts';

export interface LinkRequest {
  from: string;
  to: string;
  type?: LinkType;
  comment?: string;
  remove?: boolean;
}

const said = patterns.links;
/** In "A … B", whether the link runs from A to B. The passive forms come first, since they hold the active ones. */
const KINDS: { pattern: RegExp; type: LinkType; isForward: boolean }[] = [
  { pattern: words(said.supersededBy), type: 'SUPERSEDES', isForward: false },
  { pattern: words(said.supersedes), type: 'SUPERSEDES', isForward: true },
  { pattern: words(said.initiatedBy), type: 'INITIATED_BY', isForward: true },
  { pattern: words(said.initiates), type: 'INITIATED_BY', isForward: false },
  { pattern: words(said.referredToBy), type: 'REFERS_TO', isForward: false },
  { pattern: words(said.refersTo), type: 'REFERS_TO', isForward: true },
];
const LINKS = words(`^/?${said.link}|${said.isLinked}`);
const UNLINKS = startingWith(`/?${said.unlink}s?`);
const DOUBTS = words(said.doubt);
const COMMENT = exactly(`(.*?\\d{4}.*?)(?:,? ${said.comment}:?|:| [\\-–—]) +(.+)`);
const NAMED_TYPE = endingWith(`${said.asType} (?!${said.plainType})([\\p{L}_]+)`, '');
const OPENS_WITH_IT = startingWith(`(?:\\S+ )?${patterns.common.it}`);
const QUESTION = startingWith(said.question);
const IMPLIED_QUESTION = words(`^/?${said.heading}|${said.questionAnywhere}`);
const RELATION = words(said.relation);
const ABOUT_IT = words(said.aboutIt);

const kindIn = (text: string) => KINDS.find(({ pattern }) => pattern.test(text));
const isQuestion = (text: string): boolean => text.endsWith('?') || QUESTION.test(text);

/** The same code twice is a self-link, which is refused by name. */
function endsOf(statement: string, references: string[], focus: string[]): string[] {
  const [only, another] = references;
  if (!only || another) return references;
  if (focus.length === 1 && OPENS_WITH_IT.test(statement)) return [...focus, only];
  return statement.toUpperCase().split(only).slice(1).fill(only);
}

export function readLinkRequest({ utterance: { verbatim }, focus }: Conversation): Understanding<LinkRequest> | null {
  const [, written = verbatim, comment] = COMMENT.exec(verbatim) ?? [];
  const { text: statement, versioned } = splitVersions(written);
  const { references, rest } = splitReferences(statement);
  const [first, second, third] = endsOf(statement, references, focus);
  if (!first || !second || third || isQuestion(statement) || DOUBTS.test(rest)) return null;
  if (UNLINKS.test(rest)) return certain({ from: first, to: second, remove: true });
  const kind = kindIn(rest);
  if (!kind && !LINKS.test(rest)) return null;
  const [from, to] = kind?.isForward === false ? [second, first] : [first, second];
  // A type that does not exist is refused by name, not taken for a plain reference.
  const unknown = NAMED_TYPE.exec(rest)?.[1]?.toUpperCase() as LinkType | undefined;
  return certain({ from: versioned(from), to: versioned(to), type: kind?.type ?? unknown, comment });
}

export function readLinkQuestion({
  utterance: { request },
  focus,
}: Conversation): Understanding<{ callCode: string; to?: string }> | null {
  const { references, rest } = splitReferences(splitVersions(request).text);
  if (!(isQuestion(request) || IMPLIED_QUESTION.test(rest)) || !(RELATION.test(rest) || kindIn(rest))) return null;
  const meansFocus = !references.length && focus.length <= 2 && ABOUT_IT.test(rest);
  const [callCode, to] = meansFocus ? focus.slice(0, 1) : references;
  return callCode ? certain({ callCode, to }) : null;
}
