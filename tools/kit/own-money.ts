/** What filing a typed expense must mind of claims and mileage. */
import type { DocumentRecord } from '../../src/documents/document.ts';
import { readAllowanceBeside } from '../../src/language/intents/allowances.ts';
import { saysRepaid } from '../../src/language/intents/claims.ts';
import { valuesOfClaim } from './claims.ts';
import { cancelButton } from './drafts.ts';
import { writerOf } from './expense-input.ts';
import type { ToolCall, ToolContext, ToolResult } from './tool.ts';

/** The question to ask, instead of filing, when the payment looks like the repayment of a claim. */
export async function askIfRepayment(
  { title = '', vendor, ...money }: { title?: string; vendor: string | null; total: number; currency: string },
  asNew: ToolCall,
  context: ToolContext,
): Promise<ToolResult | null> {
  const { services, viewer, localizer, cause: choice } = context;
  const words = `${title} ${vendor ?? ''}`;
  const payment = { ...money, words, saysRepaid: saysRepaid(`${words} ${context.text}`) };
  const claim = await services.claims.repaidBy(viewer, payment);
  if (!claim) return null;
  const view = await services.claims.view(viewer, claim);
  const { t } = localizer;
  const markPaid = { label: t('claims.markPaid'), tool: 'pay_claim', input: { claimId: claim.id } };
  const buttons = [
    ...(view.may.pay ? [markPaid] : []),
    { label: t('claims.fileAnyway'), ...asNew, answer: 'new' as const },
    cancelButton(t('common.cancel'), choice),
  ].map((button) => ({ ...button, choice }));
  const text = t('claims.looksRepaid', { ...valuesOfClaim(view, context), state: t(`claims.status.${view.status}`) });
  return { data: { filed: false, repaysClaim: claim.id, waitingForTheirButton: true }, card: { text, buttons } };
}

/** "Drove 10 miles, parking $8" files the parking. The miles must not get lost with that. */
export function withAllowanceOffer(
  result: ToolResult,
  { title, date }: DocumentRecord,
  context: ToolContext,
): ToolResult {
  const allowance = readAllowanceBeside(title, writerOf(context), date);
  if (!allowance) return result;
  const { t } = context.localizer;
  const { text, buttons = [] } = result.card;
  const offer = { label: t('claims.fileThatToo'), tool: 'file_allowance', input: { ...allowance } };
  const note = t('claims.notInAmount', { what: allowance.title });
  return { ...result, card: { ...result.card, text: `${text}\n${note}`, buttons: [offer, ...buttons] } };
}
