import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { asOf } from '../../src/documents/as-of.ts';
import { type Fields, fieldsSchema } from '../../src/documents/content.ts';
import type { DocumentRecord } from '../../src/documents/document.ts';
import { historyOf, versionViewSchema } from '../../src/documents/history.ts';
import type { Revision } from '../../src/documents/revising.ts';
import { documentViewSchema, viewOf } from '../../src/documents/view.ts';
import { dayIn } from '../../src/lib/dates.ts';
import { ArsipError, isRefusal } from '../../src/lib/errors.ts';
import { newId } from '../../src/lib/ids.ts';
import { schemaMessage } from '../../src/lib/input.ts';
import { localizerFor, phrase } from '../../src/lib/localizer.ts';
import type { Viewer } from '../../src/people/person.ts';
import { fileRefSchema } from '../../src/platform/files/files.ts';
import type { App } from '../app.ts';
import { fileField, keepUpload } from '../http/input.ts';
import { route } from '../http/route.ts';

const detailSchema = documentViewSchema.extend({ ownerName: z.string(), versions: z.array(versionViewSchema) });
export type DocumentDetail = z.infer<typeof detailSchema>;

const flag = z.union([z.boolean(), z.stringbool()]).optional();
const changeSchema = fieldsSchema
  .extend({
    file: z
      .union([fileField, fileRefSchema.nullable()], schemaMessage(phrase('input.file')))
      .optional()
      .describe('It is read, and fills the fields that no person has stated. What a GET gave here changes nothing'),
    voided: flag.describe('True voids the document, false restores it'),
    status: z.enum(['void', 'filed', 'review']).optional().describe('Another way to say `voided`'),
    confirm: flag.describe('True clears every doubt. A stated field loses its own in any case'),
  })
  .refine(
    (change) => Object.keys(change).length,
    schemaMessage(phrase('input.change', { fields: Object.keys(fieldsSchema.shape).join(', ') })),
  );

async function detailOf({ people }: App, document: DocumentRecord): Promise<DocumentDetail> {
  const authorIds = new Set(document.versions.map(({ authorId }) => authorId));
  const authors = await Promise.all([...authorIds].map((id) => people.get(id)));
  const names = new Map(authors.flatMap((author) => (author ? [[author.id, author.name]] : [])));
  return { ...viewOf(document), ownerName: names.get(document.ownerId) ?? '', versions: historyOf(document, names) };
}

/** In a document that is sent back whole only what differs is stated, so that it settles no doubt that nobody looked at. */
function changedIn(sent: Fields, current: DocumentRecord): Fields {
  const shown: Record<string, unknown> = viewOf(current);
  return Object.fromEntries(Object.entries(sent).filter(([name, value]) => !isDeepStrictEqual(value, shown[name])));
}

/** A file that cannot be read is kept all the same, and `unread` says why. */
async function readNewFile(app: App, viewer: Viewer, upload: File): Promise<Partial<Revision> & { unread?: string }> {
  if (!upload.size) throw ArsipError.of('invalid', 'file.empty');
  try {
    const bytes = new Uint8Array(await upload.arrayBuffer());
    const { doubts, topic: _, ...reading } = await app.reader.read(bytes, { ...viewer, today: dayIn(viewer.timeZone) });
    const fields = Object.fromEntries(Object.entries(reading).filter(([, value]) => value !== null));
    return { fields, doubts };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { unread: localizerFor(viewer.locale).say(error.phrase) };
  }
}

/** A refused change leaves no file. In a small archive it goes before the answer does. */
async function revise(app: App, viewer: Viewer, callCode: string, revision: Revision): Promise<DocumentRecord> {
  try {
    return await app.documents.revise(viewer, callCode, revision);
  } catch (error) {
    if (revision.file && isRefusal(error)) await app.discards.nowOrSoon([revision.file.sha256]);
    throw error;
  }
}

export default [
  route({
    method: 'get',
    path: '/api/documents/:code',
    summary:
      'One document with its versions, oldest first. `CODE:REVISION` gives the fields as they were in that version',
    returns: detailSchema,
    async handle({ app, viewer, params }) {
      const { document, revision } = await app.documents.getVersion(viewer, params.code);
      const detail = await detailOf(app, document);
      return (revision ?? detail.revision) === detail.revision
        ? detail
        : { ...detail, ...viewOf(asOf(app.catalog, document, revision)) };
    },
  }),
  route({
    method: 'post',
    path: '/api/documents/:code/versions',
    summary: 'Correct, confirm, void or restore a document, or give it a new file',
    multipart: true,
    body: changeSchema,
    status: 201,
    returns: detailSchema.extend({ unread: z.string().optional().describe('Why the new file was kept but not read') }),
    async handle({ app, viewer, params, ignore, body: { file: given, voided, status, confirm, ...sent } }) {
      const current = await app.documents.get(viewer, params.code);
      const file = given && 'arrayBuffer' in given ? given : undefined;
      const isSentBack = given !== undefined && !file;
      const stated = isSentBack ? changedIn(sent, current) : sent;
      if (isSentBack && !isDeepStrictEqual(given, current.file)) ignore(['file']);
      if (status === 'review' && !current.doubts.length) ignore(['status']);
      const { unread, ...reading } = file ? await readNewFile(app, viewer, file) : {};
      const document = await revise(app, viewer, current.id, {
        cause: newId(),
        file: file && (await keepUpload(app.files, file)),
        ...(file ? { ...reading, read: true, stated } : { fields: stated }),
        ...(confirm && { doubts: [] }),
        voided: voided ?? (status && status !== 'review' ? status === 'void' : undefined),
      });
      return { ...(await detailOf(app, document)), unread };
    },
  }),
  route({
    method: 'post',
    path: '/api/documents/:code/undo',
    summary: "Take back the caller's last change to a document, as a new version. A filing is taken back by voiding",
    status: 201,
    returns: detailSchema,
    async handle({ app, viewer, params }) {
      const undone = await app.documents.undo(viewer, { cause: newId(), callCode: params.code });
      if (undone) return detailOf(app, undone.document);
      throw ArsipError.of('conflict', 'undo.nothing', { code: params.code });
    },
  }),
];
