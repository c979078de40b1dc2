/** What the stages of an import share: its record, its files and the place that its records go to. */

import type { DocumentRecord } from '../../documents/document.ts';
import type { Documents } from '../../documents/documents.ts';
import { ArsipError } from '../../lib/errors.ts';
import { localizerFor } from '../../lib/localizer.ts';
import type { ClosedMonths } from '../../months/closed-months.ts';
import type { Notifications } from '../../notifications/notifications.ts';
import { workProgressed } from '../../notifications/progress.ts';
import type { People } from '../../people/people.ts';
import { OPERATOR, type Viewer } from '../../people/person.ts';
import type { Platform } from '../../platform/platform.ts';
import { update } from '../../platform/store/records.ts';
import type { Collection } from '../../platform/store/store.ts';
import type { Records } from '../../records/records.ts';
import type { Catalog } from '../../topics/catalog.ts';
import type { Offload } from '../offload.ts';
import type { ParseProgress } from '../parsing/buffer.ts';
import { documentJudge } from '../targets/document-judge.ts';
import { documentWriter } from '../targets/document-writer.ts';
import { withLookalikes } from '../targets/lookalikes.ts';
import { tableJudge } from '../targets/table-judge.ts';
import { tableWriter } from '../targets/table-writer.ts';
import type { ImportPlan, RowChecker, RowWriter } from '../targets/target.ts';
import {
  type Import,
  type ImportBatch,
  type ImportStatus,
  importCollection,
  isWorking,
  schemaOf,
  stepCollection,
} from './import.ts';

const ANNOUNCE_EVERY_MS = 100;
const OWN_FILES = ['source', 'buffer', 'invalidRecords'] as const;

export interface ImportParts extends Pick<Platform, 'store' | 'files' | 'events' | 'jobs' | 'log' | 'settings'> {
  people: People;
  catalog: Catalog;
  documents: Documents;
  closedMonths: ClosedMonths;
  records: Records;
  notifications: Notifications;
  offload: Offload;
}

export interface ImportRepository extends ImportParts {
  imports: Collection<Import>;
  steps: Collection<ImportBatch>;
  /** Changes an import that still has this status, and removes the files that it lets go of. Returns it as it now is. */
  move(id: string, from: ImportStatus, fields: Partial<Import>): Promise<Import>;
  /** Pushes how far the import's present stage has come, ten times a second at most. */
  reporter(job: Import): (progress: ParseProgress) => void;
  targetOf(job: Import): Promise<{ plan: ImportPlan; judge: RowChecker; writer: RowWriter; homeCurrency?: string }>;
}

export const unknownImport = (id: string): ArsipError => ArsipError.of('missing', 'import.unknown', { id });

export function createImportRepository(parts: ImportParts): ImportRepository {
  const { store, events, files, people, catalog, documents, records } = parts;
  const imports = store.collection(importCollection);

  function announce({ id, personId, status, total }: Import, progress: ParseProgress = { processed: 0, total }): void {
    events.publish(workProgressed, { kind: 'import', id, personId, status, ...progress });
  }

  async function importerOf({ personId }: Import): Promise<Viewer> {
    const viewer = personId === OPERATOR.id ? OPERATOR : await people.viewer(personId);
    if (viewer) return viewer;
    throw ArsipError.of('forbidden', 'import.orphaned');
  }

  return {
    ...parts,
    imports,
    steps: store.collection(stepCollection),
    async move(id, from, fields) {
      let held: (string | undefined)[] = [];
      const job = await update(imports, id, (current) => {
        held = OWN_FILES.map((name) => current[name]?.sha256);
        return current.status === from ? fields : null;
      });
      if (!job) throw unknownImport(id);
      if (job.status !== from) announce(job, { processed: isWorking(job) ? 0 : job.total, total: job.total });
      const dropped = held.filter((sha256) => OWN_FILES.every((name) => job[name]?.sha256 !== sha256));
      for (const sha256 of dropped) if (sha256) await files.remove(sha256);
      return job;
    },
    reporter(job) {
      let last = 0;
      return (progress) => {
        if (Date.now() - last < ANNOUNCE_EVERY_MS) return;
        last = Date.now();
        announce(job, progress);
      };
    },
    async targetOf(job) {
      const schema = schemaOf(job);
      const report = job.report ?? { headings: {}, highestKey: 0 };
      const localizer = localizerFor(job.hints.locale ?? 'en-US');
      const plan: ImportPlan = { schema, report, options: job.options, cause: `import:${job.id}`, localizer };
      if (!schema.documents) {
        const table = records.table(schema);
        return {
          plan,
          judge: tableJudge(plan, table, records.checkStored),
          writer: tableWriter(plan, table, job.personId),
        };
      }
      const viewer = await importerOf(job);
      const find = (callCodes: string[]): Promise<DocumentRecord[]> => documents.findMany(viewer, callCodes);
      const judge = documentJudge(plan, { catalog, homeCurrency: viewer.currency, find });
      const checked = withLookalikes(judge, plan, documents, viewer);
      return { plan, judge: checked, writer: documentWriter(plan, documents, viewer), homeCurrency: viewer.currency };
    },
  };
}
