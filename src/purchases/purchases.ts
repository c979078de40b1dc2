/** What people say about a purchase: that two papers are one or two, and that an invoice is paid. */
import { type DocumentRecord, linksOf } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { refuseErased } from '../documents/erasing.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import { differIn } from '../documents/guards.ts';
import { unseenAgain } from '../documents/repository.ts';
import { type Day, dayIn, now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { newId } from '../lib/ids.ts';
import { formatMoney, toAmount, toStoredMinor } from '../lib/money.ts';
import { monthClosed } from '../months/month.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { People } from '../people/people.ts';
import { canSee, type Viewer } from '../people/person.ts';
import type { LinkType } from '../platform/graph/graph.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import { update } from '../platform/store/records.ts';
import { type DueInvoices, dueInvoices } from './due.ts';
import { areTied, purchasesAmong } from './grouping.ts';
import { withLinksTo } from './matching.ts';
import { type PaymentSource, type Tie, withTies } from './purchase.ts';
import { createReminders } from './reminders.ts';
import { isBill } from './roles.ts';
import { standingsOf } from './standing.ts';
import { timelineOf } from './timeline.ts';
import type { PurchaseView } from './view.ts';

export interface NewPayment {
  /** The same cause pays once. It is the payment's id. */
  cause: string;
  source: PaymentSource;
  /** In the invoice's currency. All that is open by default. */
  amount?: string;
  date?: Day;
  /** The id of the payment that it corrects. */
  replaces?: string;
}

export interface Purchases {
  timeline(viewer: Viewer, callCode: string): Promise<PurchaseView>;
  /** Says that two documents are one purchase, or that the first stands apart from the second's. Returns the first. */
  decide(viewer: Viewer, callCode: string, word: { other: string; same: boolean }): Promise<DocumentRecord>;
  /** Takes back the viewer's last `decide` on the two. Null when there is none. */
  retract(viewer: Viewer, callCode: string, other: string): Promise<DocumentRecord | null>;
  /** Removes links as `documents.unlink` does. When one of them showed a purchase, its two papers then stand apart. */
  unlink(viewer: Viewer, from: string, to: string, type?: LinkType): Promise<'none' | 'removed' | 'separated'>;
  /** The invoice of a document's purchase, if the viewer may see it. */
  invoiceOf(viewer: Viewer, document: DocumentRecord): Promise<DocumentRecord | null>;
  /** The invoice as it would stand without one of its payments. */
  without(invoice: DocumentRecord, paymentId: string | undefined): Promise<DocumentRecord>;
  /** Adds a version to the invoice, which an undo takes back. */
  pay(viewer: Viewer, callCode: string, payment: NewPayment): Promise<DocumentRecord>;
  /** Takes away the payment with this id, or all that have no document of their own. */
  unpay(viewer: Viewer, callCode: string, order: { cause: string; id?: string }): Promise<DocumentRecord>;
  /** The open invoices among the matches. */
  due(viewer: Viewer, filter: DocumentFilter, limit: number): Promise<DueInvoices>;
  tasks: Task[];
}

export function createPurchases(parts: {
  documents: Documents;
  people: People;
  notifications: Notifications;
}): Purchases {
  const { documents } = parts;
  const { repository } = documents;
  const { roleOf, loadCluster } = documents.purchaseSettling;

  async function invoiceOf(viewer: Viewer, document: DocumentRecord): Promise<DocumentRecord | null> {
    const code = document.samePurchaseAs ?? document.supersededBy;
    const counting = code && !document.payment ? await documents.find(viewer, code) : document;
    if (counting && roleOf(counting) === 'invoice') return counting;
    const { papers } = await timelineOf(documents, viewer, document.id);
    const [only, another] = papers.filter((paper) => paper.document.payment);
    return only && !another ? documents.find(viewer, only.document.callCode) : null;
  }

  async function payable(viewer: Viewer, callCode: string): Promise<DocumentRecord> {
    const document = await documents.get(viewer, callCode);
    const invoice = await invoiceOf(viewer, document);
    if (!invoice) throw ArsipError.of('invalid', 'payment.no_invoice', { code: document.id });
    if (invoice.voided) throw ArsipError.of('conflict', 'payment.void', { code: invoice.id });
    return invoice;
  }

  function amountFor(
    { id: code, total, currency, payment }: DocumentRecord,
    amount: string | undefined,
    { locale }: Viewer,
  ) {
    if (!total || !currency) throw ArsipError.of('invalid', 'payment.no_total', { code });
    const open = payment?.open ?? total;
    if (!open) throw ArsipError.of('conflict', 'payment.not_open', { code });
    const minor = amount === undefined ? open : toStoredMinor(amount, currency);
    if (minor > 0 && minor <= open) return minor === open ? null : minor;
    throw ArsipError.of('invalid', 'payment.amount', {
      code,
      open: formatMoney(toAmount(open, currency), currency, locale),
    });
  }

  const purchases: Purchases = {
    invoiceOf,
    tasks: [createReminders({ ...parts, repository })],
    timeline: (viewer, callCode) => timelineOf(documents, viewer, callCode),
    async decide(viewer, callCode, { other: otherCode, same }) {
      const [document, other] = [await documents.get(viewer, callCode), await documents.get(viewer, otherCode)];
      for (const end of [document, other]) refuseErased(end);
      if (document.id === other.id) throw ArsipError.of('invalid', 'link.self');
      const odd = [document, other].find((end) => !isBill(roleOf(end)));
      if (same && odd) throw ArsipError.of('invalid', 'purchase.no_bill', { code: odd.id });
      // An equal paper gives way to a sealed one. Any other joining would change the closed month.
      const [sealed, alsoSealed] = [document, other].filter(({ seal }) => seal?.counted);
      if (same && sealed?.month && (alsoSealed || differIn(document, other, ['total', 'currency'])))
        throw monthClosed(sealed.month);

      const cluster = await loadCluster(document.id);
      const theirs =
        purchasesAmong(cluster).find(({ papers }) => papers.some(({ id }) => id === other.id))?.papers ?? [];
      const held = theirs.filter((paper) => cluster[0] && canSee(viewer, paper) && areTied('same', cluster[0], paper));
      const word = { verdict: same ? 'same' : 'apart', authorId: viewer.id, at: now() } as const;
      const tieTo = (to: string): Tie => {
        const { verdict = 'apart', authorId = null, at = word.at } = document.ties.find((tie) => tie.to === to) ?? {};
        return { to, ...word, was: { verdict, authorId, at } };
      };
      const ties = [...new Set([other, ...(same ? [] : held)].map(({ id }) => id))].map(tieTo);
      await update(repository.records, document.id, (current) => ({
        ties: withTies(current.ties, ties),
        links: withLinksTo(current, same ? [other] : [], viewer.id),
        unsettled: true,
        unseen: unseenAgain(current, 'search'),
      }));
      await documents.settle(document.id);
      const doubts = document.doubts.filter((doubt) => doubt !== 'duplicate');
      if (doubts.length < document.doubts.length)
        await documents.revise(viewer, document.id, { cause: newId(), doubts });
      const decided = await documents.get(viewer, document.id);
      await repository.announce(decided);
      return decided;
    },
    async retract(viewer, callCode, other) {
      const { id, ties } = await documents.get(viewer, callCode);
      const word = ties.find(({ to, authorId, was }) => to === other && authorId === viewer.id && was);
      if (!word) return null;
      await update(repository.records, id, (current) => ({
        ties: current.ties.map((tie) => (tie.was && tie.at === word.at ? { to: tie.to, ...tie.was } : tie)),
        unsettled: true,
      }));
      await documents.settle(id);
      const restored = await documents.get(viewer, id);
      await repository.announce(restored);
      return restored;
    },
    async unlink(viewer, fromCode, toCode, type) {
      const [from, to] = [await documents.get(viewer, fromCode), await documents.get(viewer, toCode)];
      const isShown =
        (type ?? 'REFERS_TO') === 'REFERS_TO' && linksOf(from, 'REFERS_TO').some((link) => link.to === to.id);
      const [one, other] = [
        { ...from, role: roleOf(from) },
        { ...to, role: roleOf(to) },
      ];
      const separates =
        isShown && !from.erased && !to.erased && (areTied('same', one, other) || areTied('related', one, other));
      if (separates) await purchases.decide(viewer, from.id, { other: to.id, same: false });
      if (!(await documents.unlink(viewer, from.id, to.id, type))) return 'none';
      return separates ? 'separated' : 'removed';
    },
    async without(invoice, paymentId) {
      const payments = invoice.payments.filter(({ id }) => id !== paymentId);
      if (payments.length === invoice.payments.length) return invoice;
      const papers = (await loadCluster(invoice.id)).map((one) => (one.id === invoice.id ? { ...one, payments } : one));
      return { ...invoice, payments, payment: standingsOf(papers).get(invoice.id)?.payment ?? null };
    },
    async pay(viewer, callCode, { cause, source, amount, replaces, date = dayIn(viewer.timeZone) }) {
      const before = await purchases.without(await payable(viewer, callCode), replaces);
      return documents.revise(viewer, before.id, {
        cause,
        payments: (invoice) => [
          ...invoice.payments.filter(({ id }) => id !== replaces),
          {
            id: cause,
            source,
            date,
            amount: amountFor(replaces ? before : invoice, amount, viewer),
            currency: invoice.currency,
          },
        ],
      });
    },
    async unpay(viewer, callCode, { cause, id }) {
      const named = await documents.get(viewer, callCode);
      const invoice = named.payments.length ? named : await payable(viewer, callCode);
      const isDone = invoice.versions.some((version) => version.cause === cause);
      if (id && !isDone && !invoice.payments.some((payment) => payment.id === id))
        throw ArsipError.of('missing', 'payment.unknown', { code: invoice.id });
      return documents.revise(viewer, invoice.id, {
        cause,
        payments: ({ payments }) => payments.filter((payment) => payment.id !== (id ?? payment.id)),
      });
    },
    due: (viewer, filter, limit) => dueInvoices(documents, viewer, filter, limit),
  };
  return purchases;
}
