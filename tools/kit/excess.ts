/** An invoice counts with its own total, so what was paid beyond it is in no figure until it is filed by itself. */
import type { CardAction } from '../../src/cards/card.ts';
import type { DocumentRecord } from '../../src/documents/document.ts';
import type { Day } from '../../src/lib/dates.ts';
import { toAmount } from '../../src/lib/money.ts';
import { cancelButton } from './drafts.ts';
import { shownMoney } from './invoices.ts';
import type { MessageContext } from './tool.ts';

/** The question whether to file `excess`, in minor units. Null when there is none. */
export function excessOffer(
  invoice: DocumentRecord,
  { excess, date }: { excess: number; date: Day | null },
  context: MessageContext,
): { text: string; buttons: CardAction[] } | null {
  const { t } = context.localizer;
  const { id: code, currency, vendor, category } = invoice;
  if (excess <= 0 || !currency) return null;
  const [amount, choice] = [shownMoney(excess, invoice, context), `excess ${code}`];
  // The invoice's own number would make this one more payment of it.
  // The title's word for an invoice makes the filing ask about the vendor's other open ones.
  const expense = { title: t('purchases.excessTitle', { code }), total: toAmount(excess, currency), currency };
  // A typed payment is claimed whole, so a default of own money would pay the difference back twice.
  const paidWith = invoice.paidWith ?? 'office';
  const known = Object.entries({ vendor, category, date, paidWith }).filter(([, value]) => value);
  const input = { ...expense, ...Object.fromEntries(known) };
  return {
    text: t('purchases.fileExcess', { amount }),
    buttons: [
      { label: t('purchases.fileAmount', { amount }), tool: 'record_expense', input, choice, answer: 'yes' },
      { ...cancelButton(t('drafts.no'), choice), input: { isExtra: true } },
    ],
  };
}
