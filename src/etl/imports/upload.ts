import { now } from '../../lib/dates.ts';
import { idFrom } from '../../lib/ids.ts';
import { shorten } from '../../lib/text.ts';
import type { Viewer } from '../../people/person.ts';
import { type FileRef, type Files, measure } from '../../platform/files/files.ts';
import type { RecordSchema } from '../../records/schema.ts';
import type { Buffered } from '../parsing/buffer.ts';
import { BY_KEY, type ImportOptions } from '../targets/target.ts';
import { emptyTally, freezeSchema, type Import } from './import.ts';
import { withOptions } from './orders.ts';
import { putOwn } from './own-files.ts';

export interface SheetUpload {
  /** The same cause starts one import. */
  cause: string;
  /** One that the viewer may write: see `records.schemaFor`. */
  schema: RecordSchema;
  fileName: string;
  content: Uint8Array | AsyncIterable<Uint8Array>;
  hints: Import['hints'];
  options?: Partial<ImportOptions>;
  attended?: boolean;
  /** The content, if the caller has already read it with this schema and these hints. */
  buffered?: Buffered;
}

/** Stores the file, and returns the import that is about to read it. */
export async function newImport(files: Files, viewer: Viewer, upload: SheetUpload): Promise<Import> {
  const { cause, schema, fileName, content, hints, options = {}, attended = false } = upload;
  const id = idFrom('import', cause);
  let source: FileRef | null = null;
  const { sha256 } = await measure(content, async (chunks) => {
    source = await putOwn(files, id, 'source', chunks);
  });
  return {
    ...emptyTally(),
    id,
    personId: viewer.id,
    schemaName: schema.name,
    schemaJson: freezeSchema(schema),
    fileName: shorten(fileName.replace(/^.*[/\\]|\p{Cc}/gsu, ''), 200) || 'sheet',
    fileSha256: sha256,
    hints,
    ...(hints.mapping && { isMapped: true }),
    options: withOptions(BY_KEY, options),
    attended,
    status: 'buffering',
    error: null,
    total: 0,
    report: null,
    source,
    buffer: null,
    invalidRecords: null,
    commit: null,
    undoable: false,
    undo: null,
    createdAt: now(),
    cleanUpAt: null,
  };
}
