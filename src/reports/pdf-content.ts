import type { DocumentRecord } from '../documents/document.ts';
import { viewOf } from '../documents/view.ts';
import type { Localizer } from '../lib/localizer.ts';
import { toAmount } from '../lib/money.ts';
import { type Catalog, findCategory } from '../topics/catalog.ts';

export interface PdfRow {
  date: string;
  callCode: string;
  vendor: string;
  category: string;
  amount: string;
}

/** A report with every word and figure settled, ready to be drawn. */
export interface PdfContent {
  path: string;
  title: string;
  subtitles: string[];
  totals: { amount: string; note: string }[];
  header: PdfRow;
  rows: PdfRow[];
  notes: string[];
  pictures: { caption: string; path: string }[];
}

const IN_REVIEW = '*';

export function tableOf(
  documents: DocumentRecord[],
  localizer: Localizer,
  catalog: Catalog,
): Pick<PdfContent, 'totals' | 'header' | 'rows' | 'notes'> {
  const { say, t } = localizer;
  const inReview = documents.filter(({ status }) => status === 'review').length;
  return {
    totals: totalsOf(documents, localizer),
    header: {
      date: t('exports.report.date'),
      callCode: '',
      vendor: t('exports.report.vendor'),
      category: t('exports.report.category'),
      amount: t('exports.report.amount'),
    },
    rows: documents.map(viewOf).map(({ date, callCode, vendor, title, category, total, currency, status }) => {
      const known = category && findCategory(catalog, category);
      const amount = total && currency ? localizer.money(total, currency) : '–';
      return {
        date: date ? localizer.day(date) : '–',
        callCode,
        vendor: vendor ?? title,
        category: known ? say(known.name) : (category ?? ''),
        amount: status === 'review' ? `${IN_REVIEW} ${amount}` : amount,
      };
    }),
    notes: [
      inReview && t('exports.report.inReview', { mark: IN_REVIEW, count: inReview }),
      !documents.length && t('exports.report.empty'),
    ].flatMap((note) => note || []),
  };
}

function totalsOf(documents: DocumentRecord[], localizer: Localizer): PdfContent['totals'] {
  const counted = documents.filter(({ total, status }) => total !== null && status !== 'void');
  return [...new Set(counted.flatMap(({ currency }) => currency ?? []))].sort().map((currency) => {
    const same = counted.filter((document) => document.currency === currency);
    const sum = same.reduce((minor, { total }) => minor + BigInt(total ?? 0), 0n);
    const count = localizer.t('documents.count', { count: same.length });
    return { amount: localizer.money(toAmount(sum, currency), currency), note: `${currency} · ${count}` };
  });
}
