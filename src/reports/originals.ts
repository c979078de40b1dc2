import { join } from 'node:path';
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import { viewOf } from '../documents/view.ts';
import type { Producer } from '../exports/export.ts';
import { writeZip, type ZipEntry } from '../lib/zip.ts';
import type { Files } from '../platform/files/files.ts';
import { csvOf } from './csv.ts';
import { gather, reportName } from './gather.ts';

const ENDINGS: Record<string, string> = {
  'image/jpeg': 'jpg',
  'image/png': 'png',
  'image/webp': 'webp',
  'image/heic': 'heic',
  'image/tiff': 'tiff',
  'application/pdf': 'pdf',
  'text/plain': 'txt',
};
const COLUMNS = [
  'callCode',
  'date',
  'vendor',
  'title',
  'topic',
  'category',
  'number',
  'total',
  'currency',
  'status',
] as const;
const STANDING = ['due', 'approval', 'counted', 'notCounted', 'payment', 'open'];

/** These are all stored as plain text, but only their own ending opens the right program. */
const MARKUP_ENDING = /\.(xml|eml|html?|mht|svg|rtf|csv|tsv)$/i;

function entryNameOf({ id, file }: DocumentRecord): string | null {
  const own = file?.mediaType === 'text/plain' && MARKUP_ENDING.exec(file.name)?.[1];
  if (own) return `${id}.${own.toLowerCase()}`;
  return file && `${id}.${ENDINGS[file.mediaType] ?? /\.(\w{1,5})$/.exec(file.name)?.[1] ?? 'bin'}`;
}

function indexOf(documents: DocumentRecord[]): string {
  const rows = documents.map((document) => {
    const view = viewOf(document);
    const standing = [view.due, view.approval?.status ?? null, String(view.counted), view.notCounted];
    const payment = [view.payment?.status ?? null, view.payment?.open ?? null];
    return [...COLUMNS.map((column) => view[column]), entryNameOf(document), ...standing, ...payment];
  });
  return `\uFEFF${csvOf([[...COLUMNS, 'file', ...STANDING], ...rows])}`;
}

/** The untouched originals, named by call code, with an index sheet. */
export const originalsOf = (documents: DocumentRecord[], files: Files): ZipEntry[] => [
  { name: 'index.csv', compress: true, open: async () => [indexOf(documents)] },
  ...documents.flatMap((document) => {
    const [name, file] = [entryNameOf(document), document.file];
    return name && file ? { name, open: () => files.open(file.sha256) } : [];
  }),
];

export function originalsZip({ files, documents }: { files: Files; documents: Documents }): Producer<DocumentFilter> {
  return async ({ viewer, input: filter, folder }) => {
    const name = reportName('originals', filter, 'zip');
    await writeZip(join(folder, name), originalsOf(await gather(documents, viewer, filter), files));
    return [{ name, mediaType: 'application/zip' }];
  };
}
