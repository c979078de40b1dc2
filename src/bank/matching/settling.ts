/** Carries a line's match over to what it pays, and takes it back. The line stays `unsettled` until that is done. */
import { type DocumentRecord, isTied } from '../../documents/document.ts';
import { nullIfRefused } from '../../lib/errors.ts';
import { toAmount } from '../../lib/money.ts';
import { shorten } from '../../lib/text.ts';
import { OPERATOR, type Viewer } from '../../people/person.ts';
import { update } from '../../platform/store/records.ts';
import { RECEIPT_TOPIC } from '../../topics/catalog.ts';
import type { BankParts } from '../dependencies.ts';
import type { BankFields, BankLine, BankProof, LineShare } from '../line.ts';
import { causeOf, matched, reopened } from '../transitions.ts';
import { factsOf, unprovenOf } from './documents.ts';

/** The author of the versions that a match makes, so that nobody's "undo" takes them for their own. */
export const THE_BANK: Viewer = { ...OPERATOR, id: 'Bank', name: 'Bank' };

function withProofs(proofs: BankProof[]): Required<BankFields> {
  const whole = proofs.find(({ isPart }) => !isPart);
  const isSummable = whole && proofs.every(({ currency }) => currency === whole.currency);
  const amount = proofs.reduce((sum, { charged }) => sum + charged, 0);
  return { proofs, charged: isSummable ? { amount, currency: whole.currency } : null };
}

const capitalised = (text: string): string => text.replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase());

/** A guard may hold a document still, as a closed month's does. The line proves it all the same. */
const unlessRefused = <T>(work: Promise<T>): Promise<T | null> => work.catch(nullIfRefused);

export function createLineSettling(parts: BankParts): (line: BankLine) => Promise<void> {
  const { repository, documents, purchases, people, sources } = parts;
  const { records } = documents.repository;
  const sourceOf = ({ kind }: LineShare) => sources.find((source) => source.kind === kind);

  async function markPaid(
    document: DocumentRecord,
    { cause, settles, isPart }: BankProof,
    line: BankLine,
  ): Promise<void> {
    if (documents.purchaseSettling.roleOf(document) !== 'invoice' || document.payment?.open === 0) return;
    const told = document.payments.filter(({ source, amount }) => source !== 'bank' && amount === settles.amount);
    const proven = document.proofs?.filter((proof) => proof.settles.amount === settles.amount) ?? [];
    // Someone has told of this part already.
    if (isPart && told.length >= proven.length) return;
    const amount = isPart ? toAmount(settles.amount, settles.currency) : undefined;
    await unlessRefused(purchases.pay(THE_BANK, document.id, { cause, source: 'bank', amount, date: line.date }));
  }

  /** The document's own write decides between two lines that want it. */
  async function prove(line: BankLine, { kind: _, id, ...share }: LineShare): Promise<boolean> {
    const cause = causeOf(line);
    const document = await update(records, id, (current) => {
      const { proofs = [], voided, currency } = current;
      const fits =
        currency === share.settles.currency &&
        (share.isPart ? share.settles.amount < unprovenOf(current) : share.settles.amount === unprovenOf(current));
      if (voided || !fits || proofs.some((proof) => proof.cause === cause)) return null;
      return withProofs([
        ...proofs,
        { ...share, lineId: line.id, currency: line.currency, facts: factsOf(current), cause },
      ]);
    });
    const proof = document?.proofs?.find((one) => one.cause === cause);
    if (!document || !proof) return false;
    await markPaid(document, proof, line);
    if (document.paidWith !== 'office')
      await unlessRefused(documents.revise(THE_BANK, id, { cause: `${cause}:payer`, fields: { paidWith: 'office' } }));
    // A proof makes no version, and a claim must still hear that the office has paid.
    if (isTied(document)) await documents.repository.announce(document);
    return true;
  }

  /** The line that paid the rest of an invoice pays only a part, once an earlier part is taken back. */
  async function makePart(lineId: string, callCode: string): Promise<void> {
    await update(repository.lines, lineId, (line) => {
      if (!line.pays.some(({ id, isPart }) => id === callCode && !isPart)) return null;
      const pays = line.pays.map((share): LineShare => (share.id === callCode ? { ...share, isPart: true } : share));
      return { ...matched(line, pays), decidedBy: line.decidedBy };
    });
  }

  async function disprove(line: BankLine, id: string): Promise<void> {
    const isGone = ({ lineId, cause }: BankProof): boolean => lineId === line.id && cause !== causeOf(line);
    const document = await records.get(id);
    for (const { cause } of document?.proofs?.filter(isGone) ?? []) {
      if (document?.payments.some((payment) => payment.id === cause))
        await unlessRefused(purchases.unpay(THE_BANK, id, { cause: `${cause}:unpaid`, id: cause }));
      const last = document?.versions.findLast(({ changes }) => 'paidWith' in changes);
      if (last?.authorId === THE_BANK.id && document?.proofs?.every(isGone)) {
        const before = document.versions.findLast((version) => version !== last && 'paidWith' in version.changes);
        const fields = { paidWith: before?.changes.paidWith ?? null };
        await unlessRefused(documents.revise(THE_BANK, id, { cause: `${cause}:unpayer`, fields }));
      }
    }
    const rest = document?.proofs?.find((proof) => !proof.isPart && proof.lineId !== line.id);
    if (rest && document?.proofs?.some(isGone)) await makePart(rest.lineId, id);
    await update(records, id, ({ proofs = [] }) =>
      proofs.some(isGone) ? withProofs(proofs.filter((proof) => !isGone(proof))) : null,
    );
  }

  async function fileExpense(line: BankLine): Promise<LineShare | null> {
    const { toFile, date, amount, currency, description, counterparty, payee } = line;
    const owner = toFile && ((await people.get(toFile.ownerId)) ?? (await people.admins())[0]);
    if (!toFile || !owner) return null;
    const vendor = shorten(counterparty ?? capitalised(payee), 200) || null;
    const title = shorten(description, 300) || vendor || date;
    const facts = { title, vendor, date, total: toAmount(-amount, currency), currency, category: toFile.category };
    const fields = { ...facts, topic: RECEIPT_TOPIC, paidWith: 'office' as const };
    const filed = await unlessRefused(documents.file(owner, { cause: `${causeOf(line)}:filed`, fields }));
    return filed && { kind: 'document', id: filed.id, settles: { amount: -amount, currency }, charged: -amount };
  }

  async function voidExpense(line: BankLine): Promise<void> {
    const document = line.toVoid ? await records.get(line.toVoid) : null;
    // With a file it has become a paper of its own.
    if (document && !document.file)
      await unlessRefused(documents.revise(THE_BANK, document.id, { cause: `${causeOf(line)}:void`, voided: true }));
  }

  return async (line) => {
    for (const share of line.released) {
      await (share.kind === 'document' ? disprove(line, share.id) : sourceOf(share)?.unpay(share.id, line.id));
    }
    await voidExpense(line);
    const expense = await fileExpense(line);
    const pays = expense ? [expense] : line.pays;
    const failed = [];
    for (const share of pays) {
      const holds = await (share.kind === 'document' ? prove(line, share) : sourceOf(share)?.pay(share.id, line));
      if (!holds) failed.push(share.id);
    }
    const done = { pays, filed: expense?.id ?? line.filed, toFile: null, toVoid: null, released: [], unsettled: false };
    const hasFailed = failed.length > 0 || (line.toFile !== null && !expense);
    const giveUp = {
      ...reopened({ ...line, ...done }),
      refused: [...line.refused, ...failed],
      isExempt: line.isExempt || line.toFile !== null,
    };
    await update(repository.lines, line.id, (current) => {
      if (current.round === line.round) return hasFailed ? { ...done, ...giveUp } : done;
      // It has changed meanwhile, and what was just done for it must be taken back too.
      return { unsettled: true, released: [...current.released, ...pays], toVoid: expense?.id ?? current.toVoid };
    });
  };
}
