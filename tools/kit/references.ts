import type { DocumentRecord } from '../../src/documents/document.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { shorten } from '../../src/lib/text.ts';
import type { MessageContext } from './tool.ts';

const MAX_NAMED = 5;

export function whichOne(callCodes: string[], { localizer }: MessageContext): ArsipError {
  const list = callCodes.slice(0, MAX_NAMED).join(', ');
  const question = list
    ? {
        en: `Which one do you mean: ${list}? Say it again with its code.`,
        id: `Yang mana: ${list}? Ulangi dengan kodenya.`,
      }
    : {
        en: 'Which document? Name its call code, or reply to its card.',
        id: 'Dokumen yang mana? Sebut kodenya, atau balas kartunya.',
      };
  return new ArsipError('invalid', 'document.unclear', localizer.say(question));
}

/** The one document that a call code or its end means. The refusal suggests the nearest that the viewer may see. */
export async function documentMeantBy(reference: string, context: MessageContext): Promise<DocumentRecord> {
  const { services, viewer, localizer, focus } = context;
  const candidates = await services.documents.meantBy(viewer, reference);
  const inFocus = candidates.filter(({ id }) => focus.includes(id));
  const [document, another] = inFocus.length ? inFocus : candidates;
  const callCodes = candidates.map(({ id }) => id);
  if (another) throw whichOne(callCodes, context);
  if (document) return document;
  const [named, nearest] = [shorten(reference, 80), (await services.documents.nearest(viewer, reference)).join(', ')];
  const message = localizer.say({
    en: `There is no document ${named}. ${nearest ? `Did you mean ${nearest}?` : 'Check the code, or see /recent.'}`,
    id: `Tidak ada dokumen ${named}. ${nearest ? `Mungkin maksud Anda ${nearest}?` : 'Periksa kodenya, atau lihat /recent.'}`,
  });
  throw new ArsipError('missing', 'document.unknown', message);
}

export async function documentsMeantBy(references: string[], context: MessageContext): Promise<DocumentRecord[]> {
  if (!references.length) throw whichOne([], context);
  const documents = await Promise.all(references.map((reference) => documentMeantBy(reference, context)));
  return [...new Map(documents.map((document) => [document.id, document])).values()];
}
