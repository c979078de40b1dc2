/** Requests to see a document, or the latest ones. */

import type { TopicField } from '../../topics/topic-fields.ts';
import { exactly, groupsOf, madeOf, startingWith, words } from '../patterns.ts';
import { findFieldMention } from '../topic-fields.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import type { Conversation, Understanding } from './intent.ts';
import { certain, certainOfEach } from './intent.ts';
import { splitReferences, splitVersions } from './references.ts';

const MAX_SHOWN = 10;
const said = patterns.documents;
const ONLY_SHOWS = madeOf(said.show);
const SHOWS_IT = startingWith(said.showIt);
const ORIGINAL = words(said.original);
const RECENT = exactly(said.recent, '[.?!]*');
const LAST_ONE = exactly(said.lastOne, '[.?!]*');

export function readShowRequest(
  { utterance, focus }: Conversation,
  fields: TopicField[] = [],
): Understanding<{ callCode: string; withFile: boolean }> | null {
  const { text, versioned } = splitVersions(utterance.request);
  const { references, rest: left } = splitReferences(text);
  // "What is the end date of 0012?" is answered by the document with its fields.
  const asked = findFieldMention(fields, left);
  const rest = asked ? asked.before + asked.after : left;
  const named = !references.length && focus.length === 1 && SHOWS_IT.test(rest) ? focus : references;
  if (!named.length || !ONLY_SHOWS.test(rest)) return null;
  return certainOfEach(
    named.slice(0, MAX_SHOWN).map((callCode) => ({ callCode: versioned(callCode), withFile: ORIGINAL.test(rest) })),
  );
}

export function readRecentRequest({ request }: Utterance, maxCount: number): Understanding<{ limit?: number }> | null {
  if (LAST_ONE.test(request)) return certain({ limit: 1 });
  const match = RECENT.exec(request);
  return match && certain({ limit: Math.min(Number(groupsOf(match).count), maxCount) || undefined });
}
