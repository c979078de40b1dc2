import { documentCollection } from '../documents/document.ts';
import { localizerFor } from '../lib/localizer.ts';
import { OPERATOR } from '../people/person.ts';
import type { Settings } from '../platform/settings.ts';
import type { Store } from '../platform/store/store.ts';
import { createCheckStored } from '../records/check-stored.ts';
import { constraintsOf } from '../records/constraints.ts';
import { loadSchemas } from '../records/load.ts';
import type { RecordData, RecordSchema } from '../records/schema.ts';
import { openTable, type RecordTable } from '../records/table.ts';
import { type Catalog, loadCatalog } from '../topics/catalog.ts';
import { withExtraColumns } from './document-rows.ts';
import type { SheetProblem, SheetReport } from './parsing/entry.ts';
import { missingColumns } from './parsing/locate.ts';
import { parseSheet, withSheet } from './parsing/parse.ts';
import type { ReadingHints } from './reading/workbook.ts';
import { type Archive, documentJudge } from './targets/document-judge.ts';
import { completerFor } from './targets/overlay.ts';
import { tableJudge } from './targets/table-judge.ts';
import { BY_KEY, type ImportPlan, type RowChecker, type RowVerdict } from './targets/target.ts';

const MAX_HELD = 10_000;

export interface Checked {
  /** As the file has it: nothing that is stored shows through. */
  record: RecordData;
  problems: SheetProblem[];
}

interface Sources {
  settings: Settings;
  store: Store;
}

function judgeFor(plan: ImportPlan, catalog: Catalog, { settings, store }: Sources): RowChecker {
  const { schema } = plan;
  if (schema.documents) {
    const documents = store.collection(documentCollection);
    const find: Archive['find'] = (callCodes) => documents.find({ where: { id: { in: callCodes } } });
    return documentJudge(plan, { catalog, homeCurrency: OPERATOR.currency, find });
  }
  const tables = new Map<RecordSchema, RecordTable>();
  function tableOf(wanted: RecordSchema): RecordTable {
    const table = tables.get(wanted) ?? openTable(store, wanted);
    tables.set(wanted, table);
    return table;
  }
  const refersToOthers = constraintsOf(schema).some(({ table }) => table !== schema.name);
  return tableJudge(
    plan,
    tableOf(schema),
    createCheckStored(refersToOthers ? loadSchemas(settings) : new Map(), tableOf),
  );
}

/** Judges a sheet as an import by key would, in one pass and in this process. It writes nothing. */
export function checkSheet(
  order: { path: string; schema: RecordSchema; hints: ReadingHints },
  sources: Sources,
  onChecked: (checked: Checked[], share: number) => unknown,
): Promise<SheetReport> {
  const { hints } = order;
  const catalog = loadCatalog(sources.settings);
  const schema = withExtraColumns(order.schema, catalog);
  return withSheet({ ...order, schema }, async (sheet) => {
    const { batches, report } = parseSheet(sheet, schema, hints.locale);
    const { missing, headings } = report();
    const complete = completerFor(schema, headings);
    const judge = judgeFor(
      { schema, report: report(), options: BY_KEY, cause: 'check', localizer: localizerFor(hints.locale ?? 'en-US') },
      catalog,
      sources,
    );
    // Without a required column only stored records can be valid. Until one is met, the column is the one thing to say.
    let held: RowVerdict[] | null = missing.length ? [] : null;

    for await (const { entries, share } of batches) {
      const verdicts = await judge(entries);
      if (held && verdicts.every(({ before, problems }) => !before && problems.length)) {
        if (held.push(...verdicts) > MAX_HELD) break;
        continue;
      }
      const checked = (held ? [...held, ...verdicts] : verdicts).map(({ entry, problems }) => ({
        record: complete(entry.data),
        problems,
      }));
      await onChecked(checked, share);
      held = null;
    }
    if (held) throw missingColumns(report());
    return report();
  });
}
