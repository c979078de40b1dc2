import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { roundTrip } from '../../src/etl/round-trip.ts';
import { unwritable } from '../../src/etl/writing/formats.ts';
import { plural } from '../../src/lib/localizer.ts';
import { withScratch } from '../../src/lib/scratch.ts';
import { OPERATOR } from '../../src/people/person.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import type { RecordClause } from '../../src/records/clauses.ts';
import { loadSchema } from '../../src/records/load.ts';
import { withApp } from '../command.ts';
import { withBar } from './terminal.ts';

export function exportSheet(
  schemaName: string,
  out: string,
  flags: { chunk?: number; search?: string; where?: RecordClause[] },
): Promise<void> {
  const { chunk, search = '', where = [] } = flags;
  return withApp(async ({ etl, settings }) => {
    const all = etl.export(OPERATOR, loadSchema(settings, schemaName)).search(search).chunk(chunk);
    const chosen = where.reduce((builder, { field, operator, value }) => builder.where(field, operator, value), all);
    const { paths, count } = await withBar('Exporting', (show) => chosen.onProgress(show).toFile(out));
    console.error(`Exported ${plural(count, 'record')}.`);
    console.log(paths.join('\n'));
  });
}

export async function saveTemplate(
  schemaName: string,
  out: string,
  { locale = 'en-US' }: { locale?: string },
): Promise<void> {
  const { writeTemplate } = await import('../../src/etl/writing/template.ts');
  const bytes = await writeTemplate({ schema: loadSchema(parseSettings(), schemaName), locale });
  await writeFile(out, bytes).catch((error: unknown) => {
    throw unwritable(out, error);
  });
  console.log(resolve(out));
}

export function testPipeline(schemaName: string, flags: { count: number; keepFile?: boolean }): Promise<void> {
  return withApp((app) =>
    withScratch(async (scratch) => {
      const schema = loadSchema(app.settings, schemaName);
      const path = join(flags.keepFile ? process.cwd() : scratch, `${schema.name}-pipeline-test.xlsx`);
      let differences = 0;
      const count = await roundTrip(
        app,
        { viewer: OPERATOR, schema, path, limit: flags.count },
        ({ key, field, stored, read, refusal }) => {
          differences++;
          const outcome = refusal ? `which an import refuses: ${refusal}` : `read back ${JSON.stringify(read)}`;
          console.log(`${key}, ${field}: stored ${JSON.stringify(stored)}, ${outcome}`);
        },
      );
      if (!count) console.error(`${schema.name} has no stored records to test with. Import some first.`);
      else
        console.error(`${plural(count, 'record')} exported and read back, with ${plural(differences, 'difference')}.`);
      if (flags.keepFile) console.error(`The file is ${path}`);
      if (differences) process.exitCode = 1;
    }),
  );
}
