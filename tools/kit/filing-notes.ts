import type { DocumentRecord } from '../../src/documents/document.ts';
import { describeBreach } from '../../src/policy/breaches.ts';
import { withPurchaseNotes } from './purchase-cards.ts';
import { withRefundNotes } from './refunds.ts';
import type { MessageContext, ToolResult } from './tool.ts';

/** Adds what the office's policy has against the documents. */
export async function withPolicyNotes(
  result: ToolResult,
  documents: DocumentRecord[],
  { services, localizer }: MessageContext,
): Promise<ToolResult> {
  const notes: string[] = [];
  for (const document of documents) {
    for (const breach of await services.policy.breaches(document)) {
      const note = describeBreach(breach, localizer, services.catalog);
      if (documents.length > 1) notes.push(localizer.t('policy.about', { code: document.id, breach: note }));
      else notes.push(breach.rule === 'receipt' ? `${note} ${localizer.t('policy.sendReceipt')}` : note);
    }
  }
  return notes.length ? { ...result, card: { ...result.card, text: [result.card.text, ...notes].join('\n') } } : result;
}

/** All that is added to the card of documents that were just filed or changed. */
export async function withFilingNotes(
  result: ToolResult,
  documents: DocumentRecord[],
  context: MessageContext,
): Promise<ToolResult> {
  const tied = await withPurchaseNotes(result, documents, context);
  return withPolicyNotes(await withRefundNotes(tied, documents, context), documents, context);
}
