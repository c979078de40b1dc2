import { join } from 'node:path';
import { workingOf } from '../allowances/working.ts';
import { type Claim, codesOf } from '../claims/claim.ts';
import { lacksReceipt } from '../claims/claimable.ts';
import type { Claims } from '../claims/claims.ts';
import { withReason } from '../claims/wording.ts';
import type { Producer } from '../exports/export.ts';
import { dayIn } from '../lib/dates.ts';
import { type Localizer, localizerFor } from '../lib/localizer.ts';
import type { Pool } from '../lib/pool.ts';
import { type PdfContent, tableOf } from './pdf-content.ts';
import { type PdfParts, receiptPictures } from './pictures.ts';

function milestonesOf({ status, history, paidOn }: Claim, timeZone: string, { t, day }: Localizer): string[] {
  if (status === 'draft' || status === 'rejected') return [t(`claims.standing.${status}`)];
  const reached = status === 'submitted' ? (['submitted'] as const) : (['submitted', 'approved'] as const);
  const steps = reached.flatMap((step) => {
    const entry = history.findLast(({ action }) => action === step);
    return entry ? t(`claims.pdf.${step}`, { by: entry.by ?? '', day: day(dayIn(timeZone, entry.at)) }) : [];
  });
  return paidOn ? [...steps, t('claims.paidOn', { day: day(paidOn) })] : steps;
}

/** A claim as it stands, with who approved it and the pictures of its receipts. */
export function claimReport(
  parts: PdfParts & { claims: Claims },
  pool: Pool<PdfContent, void>,
): Producer<{ id: string }> {
  const { claims, documents, catalog } = parts;
  return async (order) => {
    const { viewer, input, folder } = order;
    const localizer = localizerFor(viewer.locale);
    const { t } = localizer;
    const claim = await claims.get(viewer, input.id);
    const { owner, lines, rejectedLines, totals } = await claims.view(viewer, claim);
    const found = await documents.findMany(viewer, codesOf(claim.lines));
    const barred = lines.flatMap(({ callCode, obstacle }) => (obstacle ? callCode : []));
    const added = new Set(found.filter(({ id }) => !barred.includes(id)));
    const table = tableOf({ documents: found, added, leftOut: [] }, localizer, catalog);
    // The receipt of a typed expense may be a document of its own.
    const receipts = await documents.findMany(
      viewer,
      found.map(({ id, file, samePurchaseAs }) => (file ? id : (samePurchaseAs ?? id))),
    );
    const { pictures, notes } = await receiptPictures(parts, receipts, order);
    const bare = found.filter(lacksReceipt).map(({ id }) => id);
    const remarks = [
      ...found.map(
        ({ id, allowance, currency }) => allowance && currency && `${id}: ${workingOf(allowance, currency, localizer)}`,
      ),
      bare.length > 0 && t('claims.noReceipt', { count: bare.length, codes: bare.join(', ') }),
      ...rejectedLines.map(({ callCode: code, by, reason }) =>
        withReason(t('claims.lineRejected', { code, by }), reason, localizer),
      ),
    ];
    const name = `claim-${claim.id.slice(0, 8)}.pdf`;
    await pool.run({
      ...table,
      path: join(folder, name),
      title: t('claims.pdfTitle', { title: claim.title }),
      subtitles: [t('claims.pdfBy', { owner }), milestonesOf(claim, viewer.timeZone, localizer).join(' · ')],
      totals: totals.map(({ total, currency, count }) => ({
        amount: localizer.money(total, currency),
        note: `${currency} · ${t('documents.count', { count })}`,
      })),
      notes: [...table.notes, ...remarks.flatMap((remark) => remark || []), ...notes],
      pictures,
    });
    return [{ name, mediaType: 'application/pdf' }];
  };
}
