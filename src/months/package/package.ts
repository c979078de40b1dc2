/** One ZIP with all that an accountant needs of a month. */
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import type { Bank } from '../../bank/bank.ts';
import type { DocumentRecord } from '../../documents/document.ts';
import type { Documents } from '../../documents/documents.ts';
import type { Producer } from '../../exports/export.ts';
import { localizerFor } from '../../lib/localizer.ts';
import { writeZip, type ZipEntry } from '../../lib/zip.ts';
import type { OfficeProfile } from '../../office/office.ts';
import type { Viewer } from '../../people/person.ts';
import type { Platform } from '../../platform/platform.ts';
import type { Rates } from '../../rates/rates.ts';
import { gather } from '../../reports/gather.ts';
import { originalsOf } from '../../reports/originals.ts';
import type { Reports } from '../../reports/reports.ts';
import type { Catalog } from '../../topics/catalog.ts';
import { daysOf, type Month } from '../month.ts';
import type { MonthView } from '../view.ts';
import { loadAccounts } from './accounts.ts';
import { billFiles } from './bills.ts';
import { entriesOf } from './entries.ts';
import { beancountJournal, hledgerJournal } from './journals.ts';
import { subtotalsIn, summaryOf } from './summary.ts';
import { type NamedLine, writeWorkbook } from './workbook.ts';

export interface PackageParts extends Pick<Platform, 'settings' | 'files'> {
  catalog: Catalog;
  office: OfficeProfile;
  documents: Documents;
  bank: Bank;
  rates: Rates;
  reports: Reports;
}

async function linesOf(bank: Bank, viewer: Viewer, month: Month): Promise<NamedLine[]> {
  const names = new Map((await bank.accounts(viewer)).map(({ id, name }) => [id, name]));
  const lines: NamedLine[] = [];
  let cursor: string | undefined;
  do {
    const { records, next } = await bank.lines(viewer, daysOf(month), { limit: 500, cursor });
    lines.push(...records.map((line) => ({ ...line, account: names.get(line.accountId) ?? '' })));
    cursor = next ?? undefined;
  } while (cursor);
  return lines.reverse();
}

async function statementsOf({ bank, files }: PackageParts, viewer: Viewer, month: Month): Promise<ZipEntry[]> {
  const statements = (await bank.coverage(viewer, daysOf(month))).flatMap((account) => account.statements);
  const names = new Map(statements.flatMap(({ file }) => (file ? [[file.sha256, file.name]] : [])));
  return [...names].map(([sha256, name], place) => ({
    name: `statements/${place + 1}-${name.replace(/[^\p{L}\p{N}.-]+/gu, '_')}`,
    open: () => files.open(sha256),
  }));
}

export function packageProducer(
  parts: PackageParts,
  survey: (viewer: Viewer, month: Month) => Promise<MonthView>,
): Producer<Month> {
  const { settings, files, catalog, office, documents, bank, rates, reports } = parts;
  const isInvoice = (document: DocumentRecord): boolean =>
    ['invoice', 'credit'].includes(documents.purchaseSettling.roleOf(document) ?? '');

  return async ({ viewer, input: month, folder }) => {
    const [localizer, accounts] = [localizerFor(viewer.locale), loadAccounts(settings)];
    const view = await survey(viewer, month);
    const papers = (await gather(documents, viewer, daysOf(month))).filter(
      ({ notCounted }) => notCounted !== 'personal',
    );
    const entries = entriesOf(papers, { accounts, values: await rates.valuations(papers), isInvoice });
    const subtotals = subtotalsIn(entries, localizer, catalog);

    const [pdf, workbook, name] = [`summary-${month}.pdf`, `spending-${month}.xlsx`, `package-${month}.zip`];
    const reader = { localizer, catalog, officeName: (await office.get()).name, timeZone: viewer.timeZone };
    await reports.draw({ path: join(folder, pdf), ...summaryOf({ view, entries, subtotals }, reader) });
    await writeWorkbook(join(folder, workbook), { entries, subtotals, lines: await linesOf(bank, viewer, month) });
    const texts: [name: string, text: string][] = [
      [`${month}.journal`, hledgerJournal(entries, accounts)],
      [`${month}.beancount`, beancountJournal(entries, accounts, month)],
      ...billFiles(entries, accounts, viewer.locale),
    ];
    await writeZip(join(folder, name), [
      ...[pdf, workbook].map((made) => ({ name: made, open: async () => createReadStream(join(folder, made)) })),
      ...texts.map(([entry, text]) => ({ name: entry, compress: true, open: async () => [text] })),
      ...originalsOf(papers, files).map((entry) => ({ ...entry, name: `originals/${entry.name}` })),
      ...(await statementsOf(parts, viewer, month)),
    ]);
    return [{ name, mediaType: 'application/zip' }];
  };
}
