import type { DocumentDetail } from '../../server/routes/versions.ts';
import { type DocumentField, PAID_WITH } from '../../src/documents/fields.ts';
import type { DocumentView } from '../../src/documents/view.ts';
import * as fields from '../locales/en/fields.ts';
import { api, urlOf } from './api.ts';
import type { BodyOf } from './endpoints.ts';
import { money } from './format.ts';
import { t } from './localizer.ts';

const isNamed = (field: string): field is DocumentField | keyof typeof fields.phrases =>
  Object.hasOwn(fields.phrases, field);
export const fieldName = (field: string): string => (isNamed(field) ? t(`fields.${field}`) : field);

export const paidWithOptions = () => PAID_WITH.map((value) => ({ value, label: t(`fields.paidWith.${value}`) }));

export const nameOf = ({ vendor, title }: DocumentView): string => vendor ?? title;
export const totalOf = ({ total, currency }: DocumentView): string =>
  total && currency ? money(total, currency) : '—';

export const pageOf = (callCode: string): string => `/documents/${encodeURIComponent(callCode)}`;

/** `v` keeps the picture of a replaced file out of the cache. */
function pictureUrl({ callCode, file }: DocumentView, size: number, page?: number): string {
  const url = urlOf('/api/documents/:code/picture', { params: { code: callCode }, query: { size, page } });
  return `${url}&v=${file?.sha256.slice(0, 12)}`;
}

export const isPhotoOrPdf = ({ file }: DocumentView): boolean =>
  /^image\/|^application\/pdf/.test(file?.mediaType ?? '');

/** Null when there is nothing to picture. A thumbnail of a mail or a Word file would show nothing worth its cost. */
export const pictureOf = (document: DocumentView, size: number): string | null =>
  isPhotoOrPdf(document) ? pictureUrl(document, size) : null;

/** Large enough to zoom into. */
export const fullPictureOf = (document: DocumentView, page = 1): string => pictureUrl(document, 2400, page);

export type DocumentChange = BodyOf<'post', '/api/documents/:code/versions'>;

/** Adds a version. */
export const revise = (callCode: string, change: DocumentChange): Promise<DocumentDetail> =>
  api.post('/api/documents/:code/versions', { params: { code: callCode }, body: change });

/** Takes back the person's own last change. */
export const undo = (callCode: string): Promise<DocumentDetail> =>
  api.post('/api/documents/:code/undo', { params: { code: callCode } });
