/** Finds the document that "the cab was actually 29" or "add a $9 tip" is about. */

import type { DocumentRecord } from '../../src/documents/document.ts';
import { viewOf } from '../../src/documents/view.ts';
import { plus } from '../../src/language/amounts/figures.ts';
import { type Amendment, readAmendment } from '../../src/language/corrections/amendments.ts';
import type { Changes } from '../../src/language/corrections/corrections.ts';
import { purchasesNamed } from './descriptions.ts';
import { writerOf } from './expense-input.ts';
import { whichOne } from './references.ts';
import type { RuleContext } from './tool.ts';

/** People name a refund's amount with no minus. */
export function keepingRefund(changes: Changes, document: DocumentRecord | undefined): Changes {
  if ((document?.total ?? 0) >= 0 || !changes.totals) return changes;
  return { ...changes, totals: changes.totals.map((total) => (Number(total) > 0 ? `-${total}` : total)) };
}

/** "No, it was 15" after a refund of 15 can only mean the sign, unless it repeats a correction or changes more. */
export function deniesRefund(
  { totals = [], currency, ...others }: Changes,
  document: DocumentRecord | undefined,
): boolean {
  if (!document || Object.values(others).some(Boolean) || (currency ?? document.currency) !== document.currency)
    return false;
  const wasCorrected = document.versions.slice(1).some(({ changes }) => 'total' in changes);
  return (
    !wasCorrected && totals.some((total) => Number(total) > 0 && Number(total) === -Number(viewOf(document).total))
  );
}

async function targetOf(amendment: Amendment, context: RuleContext) {
  const { isPlain, tip } = amendment;
  const { found, shown } = await purchasesNamed(amendment, context);
  if (found.length > 1 && isPlain) throw whichOne(found.map(({ id }) => id));
  if (found.length === 1) return { document: found[0], isDraft: !isPlain };
  // "The taxi was actually 29" may still be about the cab.
  return { document: isPlain && !tip && shown.length === 1 ? shown[0] : undefined, isDraft: true };
}

export async function findAmendment(
  context: RuleContext,
): Promise<{ callCode: string; changes: Changes; isDraft: boolean } | null> {
  const writer = writerOf(context);
  const first = readAmendment(context.utterance.verbatim, writer);
  const { document, isDraft } = first ? await targetOf(first, context) : { document: undefined, isDraft: true };
  if (!document) return null;
  // A bare amount is in the document's currency.
  const currency = document.currency ?? writer.currency;
  const { changes, tip } = readAmendment(context.utterance.verbatim, { ...writer, currency }) ?? {};
  if (changes) return { callCode: document.id, changes: keepingRefund(changes, document), isDraft };
  const { total } = viewOf(document);
  if (!tip || !total || total.startsWith('-') || (tip.currency ?? currency) !== currency) return null;
  return { callCode: document.id, changes: { totals: [plus(total, tip.total)], currency }, isDraft };
}
