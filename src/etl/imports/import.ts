import type { Instant } from '../../lib/dates.ts';
import type { Phrase } from '../../lib/localizer.ts';
import type { FileRef } from '../../platform/files/files.ts';
import type { CollectionSpec } from '../../platform/store/store.ts';
import { columnsOf, type RecordSchema } from '../../records/schema.ts';
import type { MappedColumn, SheetProblem, SheetReport } from '../parsing/entry.ts';
import type { ReadingHints } from '../reading/workbook.ts';
import type { ImportOptions, RowOutcome, UndoLog } from '../targets/target.ts';
import type { SpendingPreview } from './spending.ts';

export const IMPORT_QUEUE = 'imports';

export const WORKING = ['buffering', 'committing', 'undoing'] as const;
export const STATUSES = [...WORKING, 'ready', 'committed', 'undone', 'failed', 'cancelled', 'expired'] as const;
export type ImportStatus = (typeof STATUSES)[number];

/** How many problems, and how many records that an undo left alone, an import lists. It counts them all. */
export const MAX_LISTED = 1000;

export type Counts = Record<RowOutcome, number>;

export interface ImportCounts {
  counts: Counts;
  problems: SheetProblem[];
}

export interface Import extends ImportCounts {
  id: string;
  personId: string;
  schemaName: string;
  /** The schema as JSON, as it was at the upload: the commit and the undo must mean what the preview meant. */
  schemaJson: string;
  fileName: string;
  fileSha256: string;
  hints: Omit<ReadingHints, 'isHeading'>;
  /** Those that the counts were made under. */
  options: ImportOptions;
  /** A chat or a terminal waits for it and tells the person itself. */
  attended: boolean;
  status: ImportStatus;
  error: string | null;
  /** The error in each language. */
  errorPhrase?: Phrase;
  total: number;
  report: SheetReport | null;
  /** The sheet's columns, where it failed for want of a mapping. It then keeps its source for a day. */
  unmapped?: MappedColumn[];
  /** A person chose its columns, so they are remembered once it is committed. */
  isMapped?: boolean;
  /** Of a sheet of documents. */
  spending?: SpendingPreview;
  /** These three are its own, and are removed once they have served. */
  source: FileRef | null;
  buffer: FileRef | null;
  invalidRecords: FileRef | null;
  /** Set once a commit has been ordered. */
  commit: { at: Instant; cause: string } | null;
  /** Its steps are still stored. */
  undoable: boolean;
  undo: { steps: number; kept: string[]; keptCount: number } | null;
  createdAt: Instant;
  /** When its files, or after them its steps, are cleared away. */
  cleanUpAt: Instant | null;
}

/** One batch of a commit. It is stored before the batch is written. */
export interface ImportBatch extends UndoLog, ImportCounts {
  id: string;
  importId: string;
  position: number;
}

/** A line of `invalidRecords`. */
export interface InvalidRecord {
  row: number;
  lastRow: number;
  problems: SheetProblem[];
}

export const importCollection: CollectionSpec<Import> = {
  name: 'imports',
  indexes: {
    status: { fields: ['status'] },
    person: { fields: ['personId', 'createdAt'] },
    file: { fields: ['fileSha256'] },
    age: { fields: ['createdAt'] },
    cleanUp: { fields: ['cleanUpAt'] },
  },
};

export const stepCollection: CollectionSpec<ImportBatch> = {
  name: 'import_steps',
  indexes: { position: { fields: ['importId', 'position'] } },
};

export const freezeSchema = ({ columns: _, ...schema }: RecordSchema): string => JSON.stringify(schema);

export function schemaOf({ schemaJson }: Import): RecordSchema {
  const schema: RecordSchema = JSON.parse(schemaJson);
  return { ...schema, columns: columnsOf(schema.fields) };
}

export const emptyTally = (): ImportCounts => ({
  counts: { create: 0, update: 0, unchanged: 0, invalid: 0 },
  problems: [],
});

export const isWorking = ({ status }: Import): boolean => WORKING.some((working) => working === status);
