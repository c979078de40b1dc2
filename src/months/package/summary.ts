/** The package's PDF: the totals, their subtotals by category and by tax rate, what is open, and each document. */
import { leftOutNote } from '../../documents/spending.ts';
import { dayIn } from '../../lib/dates.ts';
import type { Localizer } from '../../lib/localizer.ts';
import { toAmount } from '../../lib/money.ts';
import { convertedNote } from '../../rates/converted.ts';
import { type PdfContent, type PdfSection, tableOf } from '../../reports/pdf-content.ts';
import { type Catalog, findCategory } from '../../topics/catalog.ts';
import { monthName } from '../month.ts';
import { type MonthView, provenNote } from '../view.ts';
import { type BookEntry, type Subtotal, subtotalsOf } from './entries.ts';

export interface MonthSubtotals {
  byCategory: Subtotal[];
  byTaxRate: Subtotal[];
}

export function subtotalsIn(entries: BookEntry[], { t, say, number }: Localizer, catalog: Catalog): MonthSubtotals {
  return {
    byCategory: subtotalsOf(entries, ({ document: { category } }) =>
      category ? say(findCategory(catalog, category)?.name ?? category) : t('months.package.noCategory'),
    ),
    byTaxRate: subtotalsOf(entries, ({ taxRate }) =>
      typeof taxRate === 'number' ? `${number(taxRate)}%` : t(`months.package.tax.${taxRate}`),
    ),
  };
}

function sectionOf(title: string, subtotals: Subtotal[], { t, money, number }: Localizer): PdfSection {
  return {
    header: [
      title,
      t('months.package.count'),
      t('months.package.net'),
      t('months.package.tax'),
      t('exports.report.amount'),
    ],
    rows: subtotals.map(({ group, currency, count, total, tax }) => [
      group,
      number(count),
      ...[total - tax, tax, total].map((minor) => money(toAmount(minor, currency), currency)),
    ]),
  };
}

export function summaryOf(
  { view, entries, subtotals }: { view: MonthView; entries: BookEntry[]; subtotals: MonthSubtotals },
  reader: { localizer: Localizer; catalog: Catalog; officeName: string | null; timeZone: string },
): Omit<PdfContent, 'path'> {
  const { localizer, catalog, officeName, timeZone } = reader;
  const { t } = localizer;
  const documents = entries.map(({ document }) => document);
  const table = tableOf({ documents, added: new Set(documents), leftOut: [] }, localizer, catalog);
  const closing = view.status === 'closed' && view.history.at(-1);
  const status = closing
    ? t('months.closedBy', { name: closing.by, day: localizer.day(dayIn(timeZone, closing.at)) })
    : t('months.package.stillOpen');
  return {
    ...table,
    title: monthName(view.month, localizer.language),
    subtitles: [officeName ?? [], status].flat(),
    remarks: [
      convertedNote(view.converted, localizer),
      leftOutNote(view.leftOut, localizer),
      provenNote(view.proven, localizer),
      ...view.todo.map(({ text }) => text),
    ].flatMap((remark) => remark ?? []),
    sections: [
      sectionOf(t('exports.report.category'), subtotals.byCategory, localizer),
      { ...sectionOf(t('months.package.taxRate'), subtotals.byTaxRate, localizer), note: t('months.package.taxNote') },
    ],
    pictures: [],
  };
}
