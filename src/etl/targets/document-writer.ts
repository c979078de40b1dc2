import { setImmediate as breathe } from 'node:timers/promises';
import { cancelledRevisions, type DocumentRecord } from '../../documents/document.ts';
import type { Documents } from '../../documents/documents.ts';
import type { Viewer } from '../../people/person.ts';
import { draftOfRecord, fieldsOfRecord } from '../../records/document-records.ts';
import type { ImportPlan, RowWriter } from './target.ts';

/** Filing and revising are keyed by their cause, so a batch can simply run again. A new document's id is that cause. */
export function documentWriter({ schema, cause }: ImportPlan, documents: Documents, viewer: Viewer): RowWriter {
  const undoCause = (document: DocumentRecord): string => `${cause}:undo:${document.id}`;

  /** Returns the call code when someone has changed the document since, or its month is closed. */
  async function takeBack(document: DocumentRecord | null, writtenBy: string): Promise<string[]> {
    const causes = document?.versions.map((version) => version.cause) ?? [];
    if (!document || !causes.includes(writtenBy) || causes.includes(undoCause(document))) return [];
    if (document.seal?.counted) return [document.id];
    const cancelled = cancelledRevisions(document.versions);
    if (causes.findLast((_, revision) => !cancelled.has(revision)) !== writtenBy)
      return document.voided ? [] : [document.id];
    await documents.undo(viewer, { cause: undoCause(document), callCode: document.id });
    await breathe();
    return [];
  }

  return {
    async write(verdicts) {
      for (const { outcome, id, data } of verdicts) {
        if (outcome === 'create') await documents.file(viewer, { cause: id, fields: draftOfRecord(schema, data) });
        else await documents.revise(viewer, id, { cause, fields: fieldsOfRecord(data) });
        await breathe();
      }
      return true;
    },
    async rollBack() {},
    async undo({ created, updated }) {
      const kept: string[] = [];
      for (const id of created) kept.push(...(await takeBack(await documents.byCause(id), id)));
      for (const { id } of updated) kept.push(...(await takeBack(await documents.find(viewer, id), cause)));
      return kept;
    },
  };
}
