/** Whose money a refund is, and what its card says of that. */
import type { CardAction } from '../../src/cards/card.ts';
import type { Refund } from '../../src/claims/refunds.ts';
import type { DocumentRecord } from '../../src/documents/document.ts';
import type { PaidWith } from '../../src/documents/fields.ts';
import { shownMoney } from './invoices.ts';
import type { MessageContext, ToolResult } from './tool.ts';

/** Money goes back the way it came. Undefined unless all the expenses that it may take back say the same. */
export async function payerOf(refund: Refund, { services, viewer }: MessageContext): Promise<PaidWith | undefined> {
  const expenses = await services.claims.refunds.expensesOf(viewer, refund);
  const [payer, ...others] = new Set(expenses.map(({ paidWith }) => paidWith));
  return (!others.length && payer) || undefined;
}

/** Says that a refund lowers what the person is owed, or offers that where it may. */
export async function withRefundNotes(
  result: ToolResult,
  filed: DocumentRecord[],
  context: MessageContext,
): Promise<ToolResult> {
  const { services, viewer, localizer } = context;
  const { t } = localizer;
  const notes = [result.card.text];
  const offers: CardAction[] = [];
  for (const refund of filed) {
    const { id, total, counted, paidWith, ownerId } = refund;
    if (!total || total > 0 || !counted || paidWith === 'office' || ownerId !== viewer.id) continue;
    const amount = shownMoney(-total, refund, context);
    if (paidWith === 'own') {
      notes.push(t('claims.refund.lowers', { amount }));
      continue;
    }
    const own = (await services.claims.refunds.expensesOf(viewer, refund)).find((one) => one.paidWith === 'own');
    if (!own) continue;
    notes.push(t('claims.refund.mayLower', { amount, code: own.id }));
    offers.push({
      label: t('claims.refund.cameToMe'),
      tool: 'label_documents',
      input: { callCodes: [id], paidWith: 'own' },
    });
  }
  if (notes.length === 1) return result;
  const buttons = [...offers, ...(result.card.buttons ?? [])];
  return { ...result, card: { ...result.card, text: notes.join('\n'), buttons } };
}
