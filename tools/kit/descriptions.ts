import type { Mentions } from '../../src/language/intents/references.ts';
import { readDescription, splitReferences } from '../../src/language/intents/references.ts';
import type { MessageContext } from './tool.ts';

const MAX_RECENT = 50;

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
