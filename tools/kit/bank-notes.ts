/** What the bank has to say about papers that were just filed. */
import { describeLine, linesCard } from '../../src/bank/wording.ts';
import type { DocumentView } from '../../src/documents/view.ts';
import { readAccountCaption } from '../../src/language/intents/bank.ts';
import { isRefusal } from '../../src/lib/errors.ts';
import { keepsBooks } from '../../src/people/person.ts';
import { kindOfTopic } from '../../src/topics/catalog.ts';
import { writerOf } from './expense-input.ts';
import { takeStatement } from './statement-cards.ts';
import type { ToolContext, ToolResult } from './tool.ts';

const MAX_SUGGESTED = 200;

/** Only the reader can tell that a PDF is a statement, so it is filed as a paper first. */
async function importsOf(documents: DocumentView[], context: ToolContext): Promise<ToolResult[]> {
  const results: ToolResult[] = [];
  for (const { callCode, topic, file } of keepsBooks(context.viewer) ? documents : []) {
    if (!file || file.mediaType.startsWith('image/') || kindOfTopic(context.services.catalog, topic) !== 'statement')
      continue;
    const account = readAccountCaption(context.text, writerOf(context)) ?? undefined;
    // A supplier's statement of account is none of the bank's.
    const result = await takeStatement(file, `${context.cause}:${callCode}`, account, context).catch(
      (error: unknown) => {
        if (!isRefusal(error)) throw error;
        return error.kind === 'conflict' ? { data: null, card: { text: context.localizer.say(error.phrase) } } : null;
      },
    );
    if (result) results.push(result);
  }
  return results;
}

async function matchesOf(callCodes: string[], { services, viewer, localizer }: ToolContext): Promise<ToolResult[]> {
  const { bank, documents } = services;
  if (!callCodes.length || !(await bank.isInUse())) return [];
  await bank.catchUp();
  const lineIds = (await documents.findMany(viewer, callCodes)).flatMap(({ proofs = [] }) =>
    proofs.map(({ lineId }) => lineId),
  );
  const paying = await bank.viewsOf(viewer, await bank.findLines(viewer, lineIds));
  const { records } = await bank.lines(viewer, { status: 'suggested' }, { limit: MAX_SUGGESTED });
  const unsure = await bank.viewsOf(
    viewer,
    records.filter(({ suggestions }) => suggestions[0]?.some(({ id }) => callCodes.includes(id))),
  );
  const cards = [
    ...paying.map((line) => ({ text: localizer.t('bank.provenBy', { line: describeLine(line, localizer) }) })),
    ...(unsure.length ? [linesCard(unsure, unsure.length, localizer)] : []),
  ];
  return cards.map((card) => ({ data: [], card }));
}

export async function bankNotesFor(documents: DocumentView[], context: ToolContext): Promise<ToolResult[]> {
  return [
    ...(await importsOf(documents, context)),
    ...(await matchesOf(
      documents.map(({ callCode }) => callCode),
      context,
    )),
  ];
}
