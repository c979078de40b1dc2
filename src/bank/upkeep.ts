/** The bank's part in an erasure and in `arsip verify`. */
import type { DocumentRecord } from '../documents/document.ts';
import type { DocumentRepository } from '../documents/repository.ts';
import type { ErasureStep } from '../erasure/traces.ts';
import { idsWhere, inBatches, update } from '../platform/store/records.ts';
import type { Finding } from '../upkeep/finding.ts';
import { vendorKeyOf } from '../vendors/name.ts';
import type { BankParts } from './dependencies.ts';
import type { BankLine } from './line.ts';
import type { Reconciling } from './matching/reconciling.ts';
import type { BankRepository } from './repository.ts';
import { orphaned } from './transitions.ts';

/** A line is the bank's record and stays. It only loses all that it knew of the document. */
export function forgetInBank({ repository, reconciling }: BankParts & { reconciling: Reconciling }): ErasureStep {
  const { lines, names, statements } = repository;
  return async ({ document, vendors, files }) => {
    for (const id of await idsWhere(statements, { 'file.sha256': { in: files } }))
      await update(statements, id, ({ file }) => ({ file: { ...file, name: '–', discarded: true as const } }));
    if (!(await reconciling.isInUse())) return;
    await names.remove({ vendorKey: { in: vendors.map(vendorKeyOf) } });
    for (const id of await idsWhere(lines, { mentions: { has: document.id } })) await update(lines, id, orphaned);
    await reconciling.catchUp();
  };
}

const agree = (line: BankLine | null, document: DocumentRecord | null): boolean =>
  Boolean(line?.pays.some(({ id }) => id === document?.id)) ===
  Boolean(document?.proofs?.some(({ lineId }) => lineId === line?.id));

/** Lines and documents must name each other. Work that is under way is no fault. */
export async function* verifyBank(
  { lines, statements }: BankRepository,
  { records }: DocumentRepository,
): AsyncGenerator<Finding> {
  if (!(await statements.count())) return;
  async function* check(lineId: string, callCode: string): AsyncGenerator<Finding> {
    const [line, document, again] = [await lines.get(lineId), await records.get(callCode), await lines.get(lineId)];
    const isGone = line
      ? !document && line.mentions.includes(callCode)
      : document?.proofs?.some((proof) => proof.lineId === lineId);
    if (line?.unsettled || line?.rev !== again?.rev || (!isGone && agree(line, document))) return;
    yield {
      kind: 'broken match',
      subject: callCode,
      detail: `it and bank line ${line?.number ?? lineId} disagree; unmatch the line`,
    };
  }
  for await (const batch of inBatches(lines, { where: { status: 'matched' }, orderBy: 'date' })) {
    for (const { id, pays } of batch)
      for (const share of pays) if (share.kind === 'document') yield* check(id, share.id);
  }
  for await (const batch of inBatches(records)) {
    for (const { id, proofs = [] } of batch) {
      for (const { lineId } of proofs) if (!(await lines.get(lineId))?.mentions.includes(id)) yield* check(lineId, id);
    }
  }
}
