import { createReadStream } from 'node:fs';
import type { App } from '../../server/app.ts';
import type { Import } from '../../src/etl/imports/import.ts';
import { IMPORT_QUEUE } from '../../src/etl/imports/stages.ts';
import { describeCommit, describeUndo } from '../../src/etl/imports/wording.ts';
import { peek } from '../../src/etl/reading/open.ts';
import type { ReadingHints } from '../../src/etl/reading/workbook.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { newId, sha256 } from '../../src/lib/ids.ts';
import { plural } from '../../src/lib/voice.ts';
import { OPERATOR, type Viewer } from '../../src/people/person.ts';
import { loadSchema } from '../../src/records/load.ts';
import type { RecordSchema } from '../../src/records/schema.ts';
import { readInputFile, withApp } from '../command.ts';
import { printProblems, printReport, TERMINAL, withBar } from './terminal.ts';

const RECENT_IMPORTS = 20;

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

const workImports = (app: App): void => app.work((queue) => queue === IMPORT_QUEUE);

/** Running the command again after it was killed goes on with that commit. A second import would double keyless rows. */
async function interrupted({ etl }: App, schema: RecordSchema, path: string): Promise<Import | undefined> {
  const { records } = await etl.list(OPERATOR, { limit: RECENT_IMPORTS });
  const unfinished = records.filter(({ status, schemaName }) => status === 'committing' && schemaName === schema.name);
  const content = unfinished.length ? sha256(await readInputFile(path)) : null;
  return unfinished.find(({ fileSha256 }) => fileSha256 === content);
}

async function previewAndCommit(app: App, schema: RecordSchema, path: string, flags: Flags): Promise<Import> {
  const { as, upsert, upsertField, convertId, skipInvalid, ...hints } = flags;
  const viewer = await importerFor(app, schema, as);
  const { id } = await app.etl.start(viewer, {
    cause: newId(),
    schema,
    fileName: path,
    content: createReadStream(path),
    hints: { locale: as ? viewer.locale : null, ...hints },
    options: { upsert, upsertField, convertId },
    attended: true,
  });

  const { report, problems, counts } = await stageOf(app, id, 'Reading');
  printProblems(problems);
  if (report) printReport(report);
  if (!counts.invalid || skipInvalid) return app.etl.commit(OPERATOR, id, { cause: id, skipInvalid, attended: true });
  await app.etl.cancel(OPERATOR, id);
  const message = `Nothing was imported, because of ${plural(counts.invalid, 'invalid record')}. Fix the file, or add --skip-invalid.`;
  throw new ArsipError('invalid', 'import.invalid', message);
}

export function importSheet(schemaName: string, path: string, flags: Flags): Promise<void> {
  return withApp(async (app) => {
    const schema = loadSchema(app.settings, schemaName);
    await peek(path);
    const earlier = await interrupted(app, schema, path);
    if (earlier) console.error('An import of this file is already under way. Going on with it.');
    workImports(app);
    const { id, counts: previewed } = earlier ?? (await previewAndCommit(app, schema, path, flags));

    const job = await stageOf(app, id, 'Writing');
    console.error(`${describeCommit(job, TERMINAL)} To take it back: arsip etl undo ${id}`);
    console.log(JSON.stringify({ importId: id, counts: job.counts }));
    if (job.counts.invalid <= previewed.invalid) return;
    // Someone took a unique value while the commit ran.
    printProblems(job.problems);
    process.exitCode = 1;
  });
}

export function undoImport(id: string): Promise<void> {
  return withApp(async (app) => {
    workImports(app);
    await app.etl.undo(OPERATOR, id, { attended: true });
    console.log(describeUndo(await stageOf(app, id, 'Undoing'), TERMINAL));
  });
}
