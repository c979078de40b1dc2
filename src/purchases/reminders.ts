import { isOpen } from '../documents/filter.ts';
import type { DocumentRepository } from '../documents/repository.ts';
import { viewOf } from '../documents/view.ts';
import { addDays, dayIn } from '../lib/dates.ts';
import { localizerFor } from '../lib/localizer.ts';
import { toAmount } from '../lib/money.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { People } from '../people/people.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import { findOne, idsWhere, update } from '../platform/store/records.ts';

const REMIND_DAYS_BEFORE = 3;

/** Tells the owner of an open invoice, once, shortly before it is due. One that came in overdue is passed over. */
export function createReminders(parts: {
  repository: DocumentRepository;
  people: People;
  notifications: Notifications;
}): Task {
  const { repository, people, notifications } = parts;
  const { records } = repository;
  const dueSoon = () => ({
    ...isOpen,
    due: { gte: dayIn('UTC'), lte: addDays(dayIn('UTC'), REMIND_DAYS_BEFORE) },
    reminded: false,
    unsettled: false,
  });

  async function remind(callCode: string): Promise<void> {
    const invoice = await findOne(records, { id: callCode, ...dueSoon() });
    if (!invoice?.payment || !invoice.due || !invoice.currency) return;
    const owner = await people.viewer(invoice.ownerId);
    if (owner) {
      const { t, money, day } = localizerFor(owner.locale);
      const open = money(toAmount(invoice.payment.open, invoice.currency), invoice.currency);
      await notifications.send(owner.id, {
        cause: `due:${callCode}`,
        kind: 'due',
        type: 'warning',
        title: t('purchases.dueSoon', { day: day(invoice.due) }),
        message: t('purchases.dueSoonOpen', { code: callCode, vendor: invoice.vendor ?? invoice.title, open }),
        link: `/documents/${callCode}`,
        card: {
          documents: [viewOf(invoice)],
          buttons: [
            { label: t('purchases.markPaid'), tool: 'record_payment', input: { callCode } },
            { label: t('purchases.stopReminding'), tool: 'set_reminders', input: { on: false } },
          ],
        },
      });
    }
    await update(records, callCode, () => ({ reminded: true }));
  }

  return { queue: 'reminders', concurrency: 1, run: remind, unfinished: () => idsWhere(records, dueSoon()) };
}
