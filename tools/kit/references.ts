import { type NamedVersion, requireRevision, splitVersion } from '../../src/documents/as-of.ts';
import type { DocumentRecord } from '../../src/documents/document.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { shorten } from '../../src/lib/text.ts';
import type { MessageContext } from './tool.ts';

const MAX_NAMED = 5;

export function whichOne(callCodes: string[]): ArsipError {
  const list = callCodes.slice(0, MAX_NAMED).join(', ');
  return list
    ? ArsipError.of('invalid', 'document.unclear:among', { list })
    : ArsipError.of('invalid', 'document.unclear');
}

/** The one document that a call code or its end means. The refusal suggests the nearest that the viewer may see. */
export async function documentMeantBy(reference: string, context: MessageContext): Promise<DocumentRecord> {
  const { services, viewer, focus } = context;
  const candidates = await services.documents.meantBy(viewer, reference);
  const inFocus = candidates.filter(({ id }) => focus.includes(id));
  const [document, another] = inFocus.length ? inFocus : candidates;
  const callCodes = candidates.map(({ id }) => id);
  if (another) throw whichOne(callCodes);
  if (document) return document;
  const [named, nearest] = [shorten(reference, 80), (await services.documents.nearest(viewer, reference)).join(', ')];
  throw nearest
    ? ArsipError.of('missing', 'document.unknown:near', { named, nearest })
    : ArsipError.of('missing', 'document.unknown:chat', { named });
}

export async function documentsMeantBy(references: string[], context: MessageContext): Promise<DocumentRecord[]> {
  if (!references.length) throw whichOne([]);
  const documents = await Promise.all(references.map((reference) => documentMeantBy(reference, context)));
  return [...new Map(documents.map((document) => [document.id, document])).values()];
}

/** As `documentMeantBy`, and also takes `0012:1`. */
export async function versionMeantBy(reference: string, context: MessageContext): Promise<NamedVersion> {
  const { code, revision } = splitVersion(reference);
  return requireRevision(await documentMeantBy(code, context), revision);
}
