/**
 * Finds the lines that changed documents bear on. It reads the documents' index of changes, and is no follower,
 * so that filing costs nothing more in an office that imports no statements.
 */
import type { DocumentRecord } from '../../documents/document.ts';
import { addDays, fromNow } from '../../lib/dates.ts';
import { findOne, update } from '../../platform/store/records.ts';
import { neighboursOf } from '../../purchases/cluster.ts';
import { inOpenMonths } from '../closed.ts';
import type { BankParts } from '../dependencies.ts';
import type { BankLine, BankProof } from '../line.ts';
import { causeOf, matched, orphaned } from '../transitions.ts';
import { REACH } from './candidates.ts';
import { currenciesOf, payablesOf, unprovenOf } from './documents.ts';
import { matchLines } from './matcher.ts';
import type { Payable } from './payable.ts';
import { taughtFor } from './rounds.ts';

export const PROGRESS_ID = 'documents';
/** A write may be committed this long after the time that it bears. */
const COMMIT_MS = 15_000;
const MAX_HINTS = 1000;

export interface Watching {
  /** A document has changed, perhaps with no new version. */
  hint(callCode: string): void;
  isBehind(): Promise<boolean>;
  /** Reopens the lines whose documents no longer bear them out, and marks those that may now match. */
  catchUp(): Promise<void>;
  markLinesFor(payables: Payable[]): Promise<void>;
}

/** Whether the document is no longer what the line was matched to. A person's match outlasts a new name or day. */
function isOutdated(document: DocumentRecord, { facts }: BankProof, { decidedBy, filed }: BankLine): boolean {
  const { voided, supersededBy, samePurchaseAs, total, currency, date, vendorKey } = document;
  if (voided || supersededBy || samePurchaseAs || total !== facts.total || currency !== facts.currency) return true;
  return !decidedBy && !filed && (date !== facts.date || vendorKey !== facts.vendorKey);
}

/** Someone has said that the invoice is not paid, or that they paid it themselves. */
function isDenied({ versions, payments, paidWith }: DocumentRecord, { cause }: BankProof, line: BankLine): boolean {
  const isUnpaid = versions.some((version) => version.cause === cause) && !payments.some(({ id }) => id === cause);
  const wasOffice = versions.some((version) => version.cause === `${cause}:payer`);
  return isUnpaid || (paidWith === 'own' && (wasOffice || !line.decidedBy));
}

export function createWatching(parts: BankParts): Watching {
  const { lines, progress, markUnmatched } = parts.repository;
  const { records } = parts.documents.repository;
  const hints = new Set<string>();
  let seen = new Map<string, string>();

  async function changeFor(
    document: DocumentRecord,
    proof: BankProof,
    line: BankLine,
  ): Promise<Partial<BankLine> | null> {
    if (line.unsettled || causeOf(line) !== proof.cause || !(await inOpenMonths(parts, [line])).length) return null;
    if (isDenied(document, proof, line)) return { ...orphaned(line), refused: [...line.refused, document.id] };
    if (!isOutdated(document, proof, line)) return null;
    const heirCode = document.samePurchaseAs ?? document.supersededBy;
    const heir = heirCode ? await records.get(heirCode) : null;
    if (!heir || heir.currency !== proof.settles.currency || unprovenOf(heir) !== proof.settles.amount)
      return orphaned(line);
    const pays = line.pays.map((share) => (share.id === document.id ? { ...share, id: heir.id } : share));
    return { ...matched({ ...line, filed: null }, pays), decidedBy: line.decidedBy };
  }

  async function openLinesNear(days: string[]): Promise<BankLine[]> {
    const sorted = days.toSorted();
    const [first, last] = [sorted[0], sorted.at(-1)];
    if (!first || !last) return [];
    const date = { gte: addDays(first, -REACH.early), lte: addDays(last, REACH.owed) };
    return lines.find({ where: { isOpen: true, date }, orderBy: 'date' });
  }

  async function markFitting(open: BankLine[], payables: Payable[]): Promise<void> {
    const { sure, suggested } = matchLines(open, payables, await taughtFor(parts, open));
    await markUnmatched([...sure.keys(), ...suggested.keys()]);
  }

  async function lookAt(changed: DocumentRecord[]): Promise<void> {
    const codes = new Set(changed.map(({ id }) => id));
    const tied = changed
      .flatMap((document) => [...neighboursOf(document), ...document.links.map(({ to }) => to)])
      .filter((id) => !codes.has(id));
    const all = [...changed, ...(tied.length ? await records.find({ where: { id: { in: tied } } }) : [])];
    for (const document of all) {
      for (const proof of document.proofs ?? [])
        await update(lines, proof.lineId, (line) => changeFor(document, proof, line));
    }
    const unproven = all.filter(({ proofs = [] }) => proofs.every(({ isPart }) => isPart));
    if (!unproven.length) return;
    const suggested = await lines.find({ where: { status: 'suggested' }, orderBy: 'date' });
    const ids = new Set(unproven.map(({ id }) => id));
    await markUnmatched(suggested.filter(({ mentions }) => mentions.some((id) => ids.has(id))).map(({ id }) => id));
    const open = await openLinesNear(unproven.map(({ date, filedAt }) => date ?? filedAt.slice(0, 10)));
    if (open.length) await markFitting(open, await payablesOf(parts, unproven, currenciesOf(open)));
  }

  return {
    hint: (callCode) => void (hints.size < MAX_HINTS && hints.add(callCode)),
    markLinesFor: async (payables) => markFitting(await openLinesNear(payables.map(({ date }) => date)), payables),
    async isBehind() {
      const mark = await progress.get(PROGRESS_ID);
      return (
        mark !== null &&
        (await findOne(records, { changedAt: { gte: mark.seenUntil } }, { orderBy: 'changedAt' })) !== null
      );
    },
    async catchUp() {
      const since = (await progress.get(PROGRESS_ID))?.seenUntil;
      if (!since) return;
      const [seenUntil, hinted] = [fromNow(-COMMIT_MS), new Set(hints)];
      hints.clear();
      const groups = await records.sum({ where: { changedAt: { gte: since } }, groupBy: ['id', 'changedAt'] });
      const recent = new Map(groups.map(({ key }) => [String(key[0]), String(key[1])]));
      const due = [...new Set([...hinted, ...[...recent].flatMap(([id, at]) => (seen.get(id) === at ? [] : id))])];
      for (let start = 0; start < due.length; start += 500)
        await lookAt(await records.find({ where: { id: { in: due.slice(start, start + 500) } } }));
      seen = recent;
      if (recent.size)
        await update(progress, PROGRESS_ID, (current) => (current.seenUntil < seenUntil ? { seenUntil } : null));
    },
  };
}
