/** Finds the documents that a message describes in words: "the Shell receipt", "the cab". */
import type { DocumentRecord } from '../../src/documents/document.ts';
import { type Mentions, readDescription, splitReferences } from '../../src/language/intents/references.ts';
import { fold } from '../../src/lib/text.ts';
import type { MessageContext } from './tool.ts';

const MAX_RECENT = 50;
/** A bare word such as "the taxi" fits too many to reach as far back. */
const MAX_RECENT_PURCHASES = 20;

/** As `splitReferences`, with a description standing for each recent document of the person's that fits it. Void ones fit too. */
export async function splitMentions(text: string, { services, viewer, focus }: MessageContext): Promise<Mentions> {
  const coded = splitReferences(text);
  const description = coded.references.length ? null : readDescription(text);
  if (!description) return coded;
  const { records } = await services.documents.list(viewer, { person: 'me' }, { limit: MAX_RECENT });
  const callCodes = description.pick(records).map(({ id }) => id);
  const inFocus = callCodes.filter((id) => focus.includes(id));
  if (!callCodes.length) return coded;
  return { references: inFocus.length ? inFocus : callCodes, rest: description.rest };
}

function isNamedBy({ title, vendor }: DocumentRecord, name: string[]): boolean {
  const words = fold(`${vendor ?? ''} ${title}`).split(/[^\p{L}\p{N}'&-]+/u);
  return name.every((word) => words.includes(fold(word)));
}

/** Those before the person's eyes come first. Only words that are plainly a correction reach further back. */
export async function purchasesNamed(
  { name, isPlain }: { name: string[]; isPlain: boolean },
  { services: { documents }, viewer, justShown }: MessageContext,
): Promise<{ found: DocumentRecord[]; shown: DocumentRecord[] }> {
  const fits = (document: DocumentRecord): boolean => !document.voided && isNamedBy(document, name);
  const shown = justShown.length > MAX_RECENT_PURCHASES ? [] : await documents.findMany(viewer, justShown);
  if (shown.some(fits) || !isPlain || !name.length) return { found: shown.filter(fits), shown };
  const { records } = await documents.list(viewer, { person: 'me' }, { limit: MAX_RECENT_PURCHASES });
  return { found: records.filter(fits), shown };
}
