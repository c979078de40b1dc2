import type { DocumentRecord } from '../documents/document.ts';
import { type LeftOut, leftOutNote } from '../documents/spending.ts';
import { viewOf } from '../documents/view.ts';
import type { Localizer } from '../lib/localizer.ts';
import { toAmount } from '../lib/money.ts';
import { type Catalog, findCategory } from '../topics/catalog.ts';
import type { PdfFile } from './pdf-document.ts';

export interface PdfRow {
  date: string;
  callCode: string;
  vendor: string;
  category: string;
  amount: string;
}

export interface PdfSection {
  /** A name, then figures. */
  header: string[];
  rows: string[][];
  note?: string;
}

/** A report with every word and figure settled, ready to be drawn. */
export interface PdfContent extends PdfFile {
  subtitles: string[];
  totals: { amount: string; note: string }[];
  /** Under the totals. */
  remarks?: string[];
  sections?: PdfSection[];
  header: PdfRow;
  rows: PdfRow[];
  notes: string[];
  pictures: { caption: string; path: string }[];
}

const IN_REVIEW = '*';

/** The rows of a report. `added` are those in its totals. */
export interface ReportRows {
  documents: DocumentRecord[];
  added: Set<DocumentRecord>;
  leftOut: LeftOut;
}

export function tableOf(
  { documents, added, leftOut }: ReportRows,
  localizer: Localizer,
  catalog: Catalog,
): Pick<PdfContent, 'totals' | 'header' | 'rows' | 'notes'> {
  const { say, t } = localizer;
  const inReview = [...added].filter(({ status }) => status === 'review').length;
  return {
    totals: totalsOf([...added], localizer),
    header: {
      date: t('exports.report.date'),
      callCode: '',
      vendor: t('exports.report.vendor'),
      category: t('exports.report.category'),
      amount: t('exports.report.amount'),
    },
    rows: documents.map((document) => {
      const { date, callCode, vendor, title, category, total, currency, status } = viewOf(document);
      const isAside = total !== null && !added.has(document);
      const marked = (text: string): string => (status === 'review' ? `${IN_REVIEW} ${text}` : text);
      const known = category && findCategory(catalog, category);
      const amount = total && currency ? localizer.money(total, currency) : '–';
      return {
        date: date ? localizer.day(date) : '–',
        callCode,
        vendor: vendor ?? title,
        category: isAside ? t('exports.report.notCounted') : known ? say(known.name) : (category ?? ''),
        amount: isAside ? `(${amount})` : marked(amount),
      };
    }),
    notes: [
      inReview && t('exports.report.inReview', { mark: IN_REVIEW, count: inReview }),
      leftOutNote(leftOut, localizer),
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
