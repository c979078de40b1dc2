import { once } from 'node:events';
import { openStoreToRead } from '../../server/platform.ts';
import { type Checked, checkSheet } from '../../src/etl/check.ts';
import type { ReadingHints } from '../../src/etl/reading/workbook.ts';
import { plural } from '../../src/lib/localizer.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { loadSchema } from '../../src/records/load.ts';
import { printProblems, printReport, withBar } from './terminal.ts';

export default async function check(schemaName: string, path: string, hints: ReadingHints): Promise<void> {
  const settings = parseSettings();
  const schema = loadSchema(settings, schemaName);
  const store = await openStoreToRead(settings);
  let processed = 0;
  let invalid = 0;

  async function print(checked: Checked[]): Promise<void> {
    let lines = '';
    for (const { record, problems } of checked) {
      if (problems.length) invalid++;
      else lines += `${JSON.stringify(record)}\n`;
    }
    processed += checked.length;
    printProblems(checked.flatMap(({ problems }) => problems));
    if (!process.stdout.write(lines)) await once(process.stdout, 'drain');
  }

  try {
    const report = await withBar('Checking', (show) =>
      checkSheet({ path, schema, hints }, { settings, store }, (checked, share) => {
        // On a terminal the records themselves show the progress.
        if (!process.stdout.isTTY) show({ processed, total: Math.round((processed + checked.length) / share) });
        return print(checked);
      }),
    );
    printReport(report);
  } finally {
    await store.close();
  }
  if (!invalid) return;
  console.error(`Invalid: ${invalid.toLocaleString('en-US')} of ${plural(processed, 'record')}.`);
  process.exitCode = 1;
}
