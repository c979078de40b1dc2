import { basename } from 'node:path';
import type { Command } from 'commander';
import { dayIn } from '../../src/lib/dates.ts';
import { messageOf } from '../../src/lib/errors.ts';
import { createLog } from '../../src/platform/log.ts';
import { openLlm } from '../../src/platform/models/llm.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import type { FilePart } from '../../src/reading/parts.ts';
import { createReader } from '../../src/reading/reader.ts';
import { isSpending } from '../../src/reading/reading.ts';
import { loadCatalog } from '../../src/topics/catalog.ts';
import { parseLocale, readInputFile } from '../command.ts';

/** How many files are in hand at once: enough to keep every worker busy. */
const READ_AHEAD = 4;

async function readFiles(
  files: string[],
  options: { locale?: string; text?: boolean; office?: string },
): Promise<void> {
  const settings = parseSettings();
  const catalog = loadCatalog(settings);
  const reader = createReader({
    settings,
    log: createLog(settings),
    llm: openLlm(settings, null),
    catalog,
  });
  const locale = options.locale && options.locale !== 'und' ? options.locale : null;
  const office = options.office ? { name: options.office, aliases: [], taxId: null } : undefined;
  const sender = { id: null, locale, currency: null, today: dayIn('UTC'), office };

  function fieldsOf({ reading, error }: FilePart): object {
    if (!reading) {
      process.exitCode = 1;
      return { error: messageOf(error) };
    }
    const { text, ...fields } = reading;
    return { ...fields, spending: isSpending(fields, catalog), ...(options.text && { text }) };
  }

  /** The fields are those of the file's first document. */
  async function lineFor(file: string): Promise<string> {
    try {
      const parts = await reader.readParts({ name: basename(file), bytes: await readInputFile(file) }, sender);
      const [first] = [...parts.filter(({ reading }) => reading), ...parts].map(fieldsOf);
      const all = parts.map((part) => ({ name: part.file.name, ...fieldsOf(part) }));
      return JSON.stringify({ file, ...first, ...(parts.length > 1 && { parts: all }) });
    } catch (error) {
      process.exitCode = 1;
      return JSON.stringify({ file, error: messageOf(error) });
    }
  }

  const inHand: Promise<string>[] = [];
  for (const file of files) {
    if (inHand.push(lineFor(file)) > READ_AHEAD) console.log(await inHand.shift());
  }
  for (const line of inHand) console.log(await line);
  reader.close();
}

export default function addRead(program: Command): void {
  program
    .command('read <files...>')
    .description('read receipts and print one JSON line for each; nothing is filed')
    .option('--locale <locale>', 'settles dates and currencies that a receipt leaves open', parseLocale)
    .option('--office <name>', "the office's own name, so that what it issued is read as income")
    .option('--text', 'also print the text that was read')
    .action(readFiles);
}
