import { join } from 'node:path';
import type { App } from '../../server/app.ts';
import { withExtraColumns } from '../../src/etl/document-rows.ts';
import { IMPORT_QUEUE, type Import } from '../../src/etl/imports/import.ts';
import type { SheetUpload } from '../../src/etl/imports/upload.ts';
import { describeCommit, describeUndo } from '../../src/etl/imports/wording.ts';
import { createOffload } from '../../src/etl/offload.ts';
import type { ReadingHints } from '../../src/etl/reading/workbook.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { newId, sha256 } from '../../src/lib/ids.ts';
import { plural } from '../../src/lib/localizer.ts';
import { withScratch } from '../../src/lib/scratch.ts';
import { OPERATOR, type Viewer } from '../../src/people/person.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { fitsSchema, writtenOtherwise } from '../../src/records/convert.ts';
import { loadSchema } from '../../src/records/load.ts';
import type { RecordSchema } from '../../src/records/schema.ts';
import { loadCatalog } from '../../src/topics/catalog.ts';
import { readInputFile, withApp } from '../command.ts';
import { printProblems, printReport, TERMINAL, withBar } from './terminal.ts';

const RECENT_IMPORTS = 20;
const SAMPLED_ROWS = 500;

interface Flags extends ReadingHints {
  as?: string;
  upsert: boolean;
  upsertField?: string;
  convertId?: boolean;
  skipInvalid?: boolean;
}

/** Documents need an owner: the person named, or else the first admin. */
async function importerFor({ people }: App, schema: RecordSchema, email?: string): Promise<Viewer> {
  if (!email && !schema.documents) return OPERATOR;
  const person = email ? await people.byEmail(email) : ((await people.admins())[0] ?? (await people.list())[0]);
  const viewer = person && (await people.viewer(person.id));
  if (viewer) return viewer;
  const message =
    'This import needs a person who is not disabled. Name one with --as, or add one with `arsip user add`.';
  throw new ArsipError('invalid', 'owner.missing', message);
}

/** A server on the same data may do the work instead; either way it is done once. */
async function stageOf({ etl }: App, id: string, label: string): Promise<Import> {
  const job = await withBar(label, (onProgress) => etl.wait(OPERATOR, id, { onProgress }));
  if (job.status === 'failed') throw new ArsipError('invalid', 'import.failed', job.error ?? 'The import failed.');
  return job;
}

/** A schema given by its path shares the records of every schema whose file has that name. */
async function refuseOtherDefinition({ records }: App, schema: RecordSchema): Promise<void> {
  if (schema.documents) return;
  const table = records.table(schema);
  const sample = await table.rows.find({ limit: SAMPLED_ROWS });
  if (!sample.every((row) => fitsSchema(schema, table, row))) throw writtenOtherwise(schema);
}

const workImports = (app: App): void => app.work((queue) => queue === IMPORT_QUEUE);

/** Running the command again after it was killed goes on with that commit. A second import would double keyless rows. */
async function interrupted({ etl }: App, schema: RecordSchema, path: string): Promise<Import | undefined> {
  const { records } = await etl.list(OPERATOR, { limit: RECENT_IMPORTS });
  const unfinished = records.filter(({ status, schemaName }) => status === 'committing' && schemaName === schema.name);
  const content = unfinished.length ? sha256(await readInputFile(path)) : null;
  return unfinished.find(({ fileSha256 }) => fileSha256 === content);
}

async function previewAndCommit(app: App, upload: SheetUpload, { as, skipInvalid }: Flags): Promise<Import> {
  const { id } = await app.etl.start(await importerFor(app, upload.schema, as), upload);
  const { report, problems, counts } = await stageOf(app, id, 'Checking');
  printProblems(problems);
  if (report) printReport(report);
  if (!counts.invalid || skipInvalid) return app.etl.commit(OPERATOR, id, { cause: id, skipInvalid, attended: true });
  await app.etl.cancel(OPERATOR, id);
  const message = `Nothing was imported, because of ${plural(counts.invalid, 'invalid record')}. Fix the file, or add --skip-invalid.`;
  throw new ArsipError('invalid', 'import.invalid', message);
}

async function finish(app: App, { id, counts: previewed }: Import): Promise<void> {
  const job = await stageOf(app, id, 'Writing');
  console.error(`${describeCommit(job, TERMINAL)} To take it back: arsip etl undo ${id}`);
  console.log(JSON.stringify({ importId: id, counts: job.counts }));
  if (job.counts.invalid <= previewed.invalid) return;
  // Someone took a unique value while the commit ran.
  printProblems(job.problems);
  process.exitCode = 1;
}

export async function importSheet(schemaName: string, path: string, flags: Flags): Promise<void> {
  const { locale, sheet, encoding, delimiter, upsert, upsertField, convertId } = flags;
  const hints = { locale, sheet, encoding, delimiter };
  const settings = parseSettings();
  const schema = loadSchema(settings, schemaName);
  const { offload, close } = createOffload();

  await withScratch(async (folder) => {
    // The rest of Arsip loads on one core while the sheet is read on another.
    const order = { path, schema: withExtraColumns(schema, loadCatalog(settings)), hints, out: join(folder, 'buffer') };
    const reading = withBar('Reading', (show) => offload('buffer', order, show)).finally(close);
    const [buffered] = await Promise.all([reading, import('../../server/app.ts')]);

    await withApp(
      async (app) => {
        await refuseOtherDefinition(app, schema);
        const earlier = await interrupted(app, schema, path);
        workImports(app);
        if (earlier) {
          console.error('An import of this file is already under way. Going on with it.');
          return finish(app, earlier);
        }
        const file = { fileName: path, content: await readInputFile(path), buffered };
        const options = { upsert, upsertField, convertId };
        await finish(
          app,
          await previewAndCommit(app, { ...file, cause: newId(), schema, hints, options, attended: true }, flags),
        );
      },
      { ifMissing: 'create' },
    );
  });
}

export function undoImport(id: string): Promise<void> {
  return withApp(async (app) => {
    workImports(app);
    await app.etl.undo(OPERATOR, id, { attended: true });
    console.log(describeUndo(await stageOf(app, id, 'Undoing'), TERMINAL));
  });
}
