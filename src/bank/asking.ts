import { localizerFor } from '../lib/localizer.ts';
import type { BankAccount } from './account.ts';
import { inOpenMonths } from './closed.ts';
import type { BankParts } from './dependencies.ts';
import { lineViewsOf } from './view.ts';
import { answerButton, linesCard, MAX_LISTED } from './wording.ts';

/** Asks an account's holder, in one message, about all of their lines that lack a receipt. Returns how many those are. */
export async function askHolder(
  parts: BankParts,
  { id: accountId, name, holderId }: BankAccount,
  cause: string,
): Promise<number> {
  const holder = holderId && (await parts.people.viewer(holderId));
  if (!holder) return 0;
  const where = { holderId, accountId, status: { in: ['missing', 'suggested'] }, kind: null };
  const open = await inOpenMonths(parts, await parts.repository.lines.find({ where, orderBy: 'date' }));
  if (!open.length) return 0;
  const localizer = localizerFor(holder.locale);
  const views = await lineViewsOf(parts, holder, open.slice(0, MAX_LISTED));
  const { text, buttons } = linesCard(views, open.length, localizer);
  // A notice with a button reaches every chat of theirs, even while they are on the web.
  const orAll = [answerButton(localizer.t('bank.noneHasOne'), views, 'no_receipt')];
  await parts.notifications.send(holder.id, {
    cause: `receipts:${cause}`,
    kind: 'general',
    type: 'warning',
    title: localizer.t('bank.needReceipts', { count: open.length, account: name }),
    message: text,
    link: '/bank',
    card: { buttons: buttons.length ? buttons : orAll },
  });
  return open.length;
}
