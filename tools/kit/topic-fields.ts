import type { DocumentRecord } from '../../src/documents/document.ts';
import { extraFieldsOf, shownExtra } from '../../src/documents/extra.ts';
import type { Understanding } from '../../src/language/intents/intent.ts';
import { splitReferences } from '../../src/language/intents/references.ts';
import { readFieldChange } from '../../src/language/topic-fields.ts';
import type { MessageContext, RuleContext } from './tool.ts';

/** "0012 end date is 31 Dec 2027". With no call code, it is about the one document in focus, if that has the field. */
export async function understandFieldChange(
  context: RuleContext,
): Promise<Understanding<{ callCode: string; field: string; value?: string }> | null> {
  const { services, viewer, utterance, focus, justShown } = context;
  const { catalog, documents } = services;
  if (!catalog.fields.length) return null;
  // A value may look like a call code, so only the first one names the document.
  const [named] = splitReferences(utterance.verbatim).references;
  const readings = [
    { callCode: named, text: named ? splitReferences(utterance.verbatim, [named]).rest : '' },
    { callCode: focus.length === 1 ? focus[0] : undefined, text: utterance.verbatim },
  ];
  for (const { callCode, text } of readings) {
    const change = callCode && readFieldChange(catalog.fields, text, viewer);
    if (!change) continue;
    const { isPlain, ...input } = change;
    if (callCode === named) return { certainty: 'certain', input: { ...input, callCode } };
    const document = await documents.find(viewer, callCode);
    if (!document || !extraFieldsOf(catalog, document).some(({ key }) => key === input.field)) return null;
    return { certainty: 'certain', input: { ...input, callCode }, isDraft: isPlain || !justShown.length };
  }
  return null;
}

/** "End date: Dec 31, 2027" */
export function extraLinesOf(document: DocumentRecord, { services, localizer }: MessageContext): string[] {
  return extraFieldsOf(services.catalog, document).map((field) => {
    const value = document.extra?.[field.key];
    return `${localizer.say(field.name)}: ${value ? shownExtra(field, value, localizer) : '–'}`;
  });
}
