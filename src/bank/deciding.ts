/** What people say about a line: what it pays, that it has no receipt, or that it needs none. */
import { z } from 'zod';
import type { DocumentRecord } from '../documents/document.ts';
import { ArsipError } from '../lib/errors.ts';
import { idFrom } from '../lib/ids.ts';
import { formatMoney, toAmount } from '../lib/money.ts';
import { requireRole, type Viewer } from '../people/person.ts';
import { idsWhere, update } from '../platform/store/records.ts';
import { refuseClosed } from './closed.ts';
import type { BankParts } from './dependencies.ts';
import type { BankLine, LineShare } from './line.ts';
import type { BankLookup } from './lookup.ts';
import { unprovenOf } from './matching/documents.ts';
import { shareIn } from './matching/payable.ts';
import type { Reconciling } from './matching/reconciling.ts';
import { filedAsExpense, ignored, matched, reopened } from './transitions.ts';
import { seenBy } from './view.ts';

export const LINE_ANSWERS = ['match', 'unmatch', 'no_receipt', 'personal', 'ignore', 'reopen'] as const;
export type LineAnswer = (typeof LINE_ANSWERS)[number];

export const lineDecisionSchema = z.object({
  answer: z
    .enum(LINE_ANSWERS)
    .describe(
      '"unmatch" also turns down suggestions. "no_receipt" files an expense from the line. "reopen" takes any answer back',
    ),
  callCodes: z
    .array(z.string().min(1).max(200))
    .max(50)
    .optional()
    .describe('With "match": what it pays. Its first suggestion by default'),
  category: z.string().trim().min(1).max(100).optional().describe('With "no_receipt"'),
});
export type LineDecision = z.infer<typeof lineDecisionSchema>;

export interface Deciding {
  /** Returns the line afterwards. The same answer again changes nothing. */
  decide(viewer: Viewer, lineId: string, decision: LineDecision): Promise<BankLine>;
}

/** What a document still offers to this line, which may hold some of it already. */
const leftFor = (line: BankLine, document: DocumentRecord): number =>
  document.proofs?.find(({ lineId }) => lineId === line.id)?.settles.amount ?? unprovenOf(document);

export function createDeciding(parts: BankParts & { lookup: BankLookup; reconciling: Reconciling }): Deciding {
  const { repository, documents, lookup, reconciling } = parts;
  const { lines, names } = repository;

  /** The paper that counts for a purchase is the one that a line pays. */
  async function countingPaper(viewer: Viewer, callCode: string): Promise<DocumentRecord> {
    const named = await documents.get(viewer, callCode);
    const code = named.samePurchaseAs ?? named.supersededBy;
    const document = code ? await documents.get(viewer, code) : named;
    if (document.voided) throw ArsipError.of('conflict', 'payment.void', { code: document.id });
    return document;
  }

  function shareOf(line: BankLine, document: DocumentRecord, isOnly: boolean): LineShare {
    const { id: code, total, currency } = document;
    if (!total || !currency) throw ArsipError.of('invalid', 'payment.no_total', { code });
    const left = leftFor(line, document);
    if (!left) throw ArsipError.of('conflict', 'bank.taken', { code });
    if (isOnly && left * line.amount > 0) throw ArsipError.of('invalid', 'bank.other_way', { code });
    if (!isOnly && currency !== line.currency) throw ArsipError.of('invalid', 'bank.other_currency', { code });
    return shareIn({ kind: 'document', id: code, amount: left, currency }, line, isOnly);
  }

  async function sharesFor(viewer: Viewer, line: BankLine, callCodes: string[] = []): Promise<LineShare[]> {
    const { suggestions } = await seenBy(parts, viewer, line);
    const chosen = suggestions.find(
      (shares) => !callCodes.length || shares.map(({ id }) => id).join() === callCodes.join(),
    );
    if (chosen?.some(({ kind }) => kind !== 'document')) return chosen;
    const codes = chosen?.map(({ id }) => id) ?? callCodes;
    if (!codes.length) throw ArsipError.of('invalid', 'bank.nothing_suggested', { number: String(line.number) });
    const found = await Promise.all(codes.map((code) => countingPaper(viewer, code)));
    const papers = [...new Map(found.map((paper) => [paper.id, paper])).values()];
    const shares = papers.map((paper) => shareOf(line, paper, papers.length === 1));
    const sum = shares.reduce((all, { charged }) => all + charged, 0);
    if (sum === -line.amount) return shares;
    const shown = (minor: number): string => formatMoney(toAmount(minor, line.currency), line.currency, viewer.locale);
    throw ArsipError.of('invalid', 'bank.sum_differs', { sum: shown(sum), amount: shown(-line.amount) });
  }

  async function changeFor(
    viewer: Viewer,
    line: BankLine,
    { answer, callCodes, category }: LineDecision,
  ): Promise<Partial<BankLine> | null> {
    const decidedBy = viewer.id;
    const isExempt = line.isExempt || line.ruleId !== null;
    if (answer === 'reopen' && !line.mentions.length) return { ...reopened(line), isExempt, refused: [] };
    if (answer === 'unmatch' || answer === 'reopen') {
      if (answer === 'reopen' && line.status === 'suggested') return { refused: [], unmatched: true };
      // Taking back one's own match only asks again, while Arsip's would be made anew.
      const isRefused = answer === 'unmatch' || !line.decidedBy;
      return { ...reopened(line), isExempt, refused: isRefused ? [...line.refused, ...line.mentions] : line.refused };
    }
    if (answer === 'match') {
      if (line.status === 'matched' && !callCodes?.length) return null;
      const pays = await sharesFor(viewer, line, callCodes);
      const refused = line.refused.filter((id) => !pays.some((share) => share.id === id));
      return pays.some(({ id }) => id === line.filed) ? null : { ...matched(line, pays), decidedBy, refused };
    }
    if (answer === 'no_receipt' && (line.filed || line.toFile)) return null;
    if (line.status === 'matched' && !line.filed)
      throw ArsipError.of('conflict', 'bank.is_matched', { number: String(line.number) });
    if (answer !== 'no_receipt')
      return { ...ignored(line, answer === 'personal' ? answer : (line.kind ?? 'other')), decidedBy };
    return { ...filedAsExpense(line, { ownerId: line.holderId ?? viewer.id, category: category ?? null }), decidedBy };
  }

  /** A confirmed match says that the bank's name is the vendor's, and taking it back unsays that. */
  async function teach({ id: lineId, payee, pays }: BankLine): Promise<void> {
    await names.remove({ payee, lineId });
    const papers = await documents.repository.records.find({ where: { id: { in: pays.map(({ id }) => id) } } });
    const keys = payee ? papers.flatMap(({ vendorKey }) => vendorKey ?? []) : [];
    await names.insertMany(keys.map((vendorKey) => ({ id: idFrom(payee, vendorKey), payee, vendorKey, lineId })));
  }

  async function markAffected({ payee, pays }: BankLine): Promise<void> {
    const ids = payee && pays.length ? await idsWhere(lines, { payee, isOpen: true }) : [];
    for (const { id } of pays) ids.push(...(await idsWhere(lines, { status: 'suggested', mentions: { has: id } })));
    await repository.markUnmatched(ids);
  }

  return {
    async decide(viewer, lineId, decision) {
      await refuseClosed(parts, [await lookup.line(viewer, lineId)]);
      // A holder answers for a line. That it needs no answer is for whoever keeps the books to say.
      if (decision.answer === 'ignore') requireRole(viewer, 'accountant');
      await reconciling.catchUp();
      const line = await update(lines, lineId, (current) => changeFor(viewer, current, decision));
      if (line && decision.answer !== 'no_receipt') await teach(line);
      if (line) await markAffected(line);
      await reconciling.catchUp();
      return lookup.line(viewer, lineId);
    },
  };
}
