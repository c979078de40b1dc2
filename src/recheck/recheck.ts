/** An upgrade changes no stored meaning. What today's reader would judge otherwise is offered to the admins instead. */

import type { Fields } from '../documents/content.ts';
import { countingOf, expenseTopicsOf } from '../documents/counting.ts';
import type { DocumentRecord } from '../documents/document.ts';
import { viewOf } from '../documents/view.ts';
import { monthClosed } from '../months/month.ts';
import type { Viewer } from '../people/person.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import { findPage, inBatches, update } from '../platform/store/records.ts';
import { createRereading, type RecheckParts } from './reading-again.ts';
import { newRun, RUN_ID, runsIn } from './run.ts';
import { changeFor, type RecheckView, type Suggestion } from './suggestion.ts';

export interface Recheck {
  /** Begins anew with all that is filed by now. */
  start(): Promise<void>;
  list(admin: Viewer, page: { limit: number; cursor?: string }): Promise<RecheckView>;
  /** Of these documents, or of all that are listed. Accepting adds a version, which can be undone. Returns how many. */
  decide(admin: Viewer, decision: 'accept' | 'keep', callCodes?: string[]): Promise<number>;
  tasks: Task[];
}

export function createRecheck(parts: RecheckParts): Recheck {
  const { store, catalog, documents } = parts;
  const suggestions = store.collection<Suggestion>({ name: 'recheck_suggestions' });
  const rereading = createRereading(parts, suggestions);

  /** Those whose document has not been corrected, voided or erased since. */
  async function standing(admin: Viewer, found: Suggestion[]): Promise<{ document: DocumentRecord; fields: Fields }[]> {
    const byCode = new Map(found.map((suggestion) => [suggestion.id, suggestion]));
    return (await documents.findMany(admin, [...byCode.keys()])).flatMap((document) => {
      const fields = changeFor(document, byCode.get(document.id) as Suggestion, catalog);
      return fields ? { document, fields } : [];
    });
  }

  return {
    tasks: [rereading],
    async start() {
      await runsIn(store).putMany([newRun()]);
      await rereading.wake();
    },
    async list(admin, page) {
      const { running = false, checked = 0 } = (await runsIn(store).get(RUN_ID)) ?? {};
      const { records, next } = await findPage(suggestions, { where: { kept: false }, ...page });
      const rows = (await standing(admin, records)).map(({ document, fields }) => {
        const view = viewOf(document);
        const { topic = view.topic, total = view.total } = fields;
        return {
          document: view,
          topic,
          total,
          counted: countingOf({ ...document, topic }, expenseTopicsOf(catalog)).counted,
        };
      });
      return { running, checked, suggestions: rows, next };
    },
    async decide(admin, decision, callCodes) {
      const where = { kept: false, id: callCodes && { in: callCodes.map((code) => code.toUpperCase()) } };
      let count = 0;
      let closedMonth: string | null = null;
      for await (const batch of inBatches(suggestions, { where })) {
        // What a closed month refuses stays on the list, for when it is reopened.
        const held = new Set<string>();
        for (const { document, fields } of await standing(admin, batch)) {
          if (decision === 'accept' && document.seal?.counted) {
            held.add(document.id);
            closedMonth = document.month;
            continue;
          }
          const cause = `recheck:${document.versions.length}`;
          if (decision === 'accept') await documents.revise(admin, document.id, { cause, fields });
          else await update(suggestions, document.id, () => ({ kept: true }));
          count += 1;
        }
        await suggestions.remove({ id: { in: batch.flatMap(({ id }) => (held.has(id) ? [] : id)) }, kept: false });
      }
      if (closedMonth && !count) throw monthClosed(closedMonth);
      return count;
    },
  };
}
