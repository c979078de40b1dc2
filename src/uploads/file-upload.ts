import type { Fields } from '../documents/content.ts';
import type { Documents } from '../documents/documents.ts';
import { isField } from '../documents/fields.ts';
import { toMinor } from '../lib/money.ts';
import { codePart, shorten } from '../lib/text.ts';
import type { Viewer } from '../people/person.ts';
import type { Reading } from '../reading/reading.ts';
import { GENERAL_TOPIC } from '../topics/catalog.ts';
import type { CaptionedReading, Upload } from './upload.ts';

export type UploadOutcome = Pick<Upload, 'outcome' | 'callCode' | 'held' | 'unread'>;

const causeOf = (upload: Upload): string => `upload:${upload.id}`;

/** A reading says more than a document stores, and what is not a field must stay out of its content. */
function fieldsOf(reading: Reading, upload: Upload): Fields & { title: string; topic: string } {
  const title = shorten(upload.caption.trim() || reading.vendor || upload.file.name, 120);
  const fields = Object.fromEntries(Object.entries(reading).filter(([name]) => isField(name)));
  const text = [upload.caption, reading.text].filter(Boolean).join('\n');
  return { ...fields, title, topic: reading.topic, items: reading.items, extra: reading.extra, text };
}

/** What an earlier run, or an earlier upload of the same bytes, has already filed. */
export async function findFiled(documents: Documents, sender: Viewer, upload: Upload): Promise<UploadOutcome | null> {
  if (upload.revises) return null;
  const own = await documents.byCause(causeOf(upload));
  const known = own ?? (await documents.withFile(sender, upload.file.sha256));
  return known && { outcome: own ? 'filed' : 'sameFile', callCode: known.id, held: null };
}

export async function fileAsNew(
  documents: Documents,
  sender: Viewer,
  upload: Upload,
  reading: CaptionedReading,
  { asks = true } = {},
): Promise<UploadOutcome> {
  const cause = causeOf(upload);
  const { doubts, cites, paid, stated } = reading;
  const draft = { cause, fields: fieldsOf(reading, upload), file: upload.file, doubts, read: true };
  const document = await documents.file(sender, { ...draft, stated, cites, paid, asks });
  return { outcome: document.cause === cause ? 'filed' : 'sameFile', callCode: document.id, held: null };
}

export async function fileUnread(documents: Documents, sender: Viewer, upload: Upload): Promise<UploadOutcome> {
  const { caption, file } = upload;
  const fields = { title: shorten(caption.trim() || file.name, 120), topic: GENERAL_TOPIC, text: caption };
  const { id } = await documents.file(sender, { cause: causeOf(upload), fields, file, read: true });
  return { outcome: 'filed', callCode: id, held: null, unread: true };
}

/** Makes the file a new version. What the reading lacks stays as it was. */
export async function fileAsVersion(
  documents: Documents,
  sender: Viewer,
  upload: Upload,
  reading: CaptionedReading,
  callCode: string,
): Promise<UploadOutcome> {
  const { title: _title, topic, ...others } = fieldsOf(reading, upload);
  // One photo of several may have been too little to tell the topic by.
  const read = upload.replaces ? { ...others, topic } : others;
  for (const replaced of upload.replaces ?? [])
    await documents.revise(sender, replaced, { cause: causeOf(upload), voided: true });
  const fields = Object.fromEntries(Object.entries(read).filter(([, value]) => value !== null));
  const revision = {
    cause: causeOf(upload),
    fields,
    file: upload.file,
    doubts: reading.doubts,
    read: true,
    stated: reading.stated,
  };
  return { outcome: 'revised', callCode: (await documents.revise(sender, callCode, revision)).id, held: null };
}

export const withDuplicateDoubt = (reading: Reading): Reading => ({
  ...reading,
  doubts: [...reading.doubts, 'duplicate'],
});

/** Two equal purchases do happen: in a chat the sender is asked, and elsewhere it is filed for review. */
export async function fileReading(
  documents: Documents,
  sender: Viewer,
  upload: Upload,
  reading: Reading,
): Promise<UploadOutcome> {
  if (upload.revises) return fileAsVersion(documents, sender, upload, reading, upload.revises);
  const currency = reading.currency ?? sender.currency;
  const total = reading.total === null ? null : toMinor(reading.total, currency);
  const lookalike = await documents.lookalike(sender, { ...reading, total, currency });
  if (lookalike?.file?.sha256 === upload.file.sha256)
    return { outcome: 'sameFile', callCode: lookalike.id, held: null };
  // A second copy of an invoice needs no question: its number settles it.
  if (reading.kind === 'invoice' && reading.number && lookalike?.numberKey === codePart(reading.number))
    return fileAsNew(documents, sender, upload, reading);
  if (lookalike && upload.inChat) return { outcome: 'lookalike', callCode: lookalike.id, held: reading };
  return fileAsNew(documents, sender, upload, lookalike ? withDuplicateDoubt(reading) : reading);
}
