import { type Command, InvalidArgumentError } from 'commander';
import type { RecordClause } from '../../src/records/clauses.ts';
import { parseLocale } from '../command.ts';

function parseCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number above 0.');
}

function parseDelimiter(text: string): string {
  if (text === 'tab' || text === '\\t') return '\t';
  if (/^[^"\r\n]$/.test(text)) return text;
  throw new InvalidArgumentError('Give one character, or "tab".');
}

function addClause(text: string, earlier: RecordClause[] = []): RecordClause[] {
  const [, field, operator, value] = /^(.+?)\s*(!=|>=|<=|=|>|<)\s*(.*)$/s.exec(text) ?? [];
  if (!field) throw new InvalidArgumentError('Write it like status=active or "visits>=10".');
  return [...earlier, { field, operator: operator as RecordClause['operator'], value }];
}

function reading(command: Command): Command {
  return command
    .option(
      '--locale <locale>',
      'settles numbers and dates that a column leaves open, such as 1.234 and 01/02/2026',
      parseLocale,
    )
    .option('--sheet <name>', 'the sheet to read; by default, the visible one that fits best')
    .option('--encoding <name>', 'of a text file, such as windows-1250')
    .option('--delimiter <character>', 'of a text file', parseDelimiter);
}

/** Each action loads only its own code, since `check` is often run in a loop. */
export default function addEtl(program: Command): void {
  const etl = program.command('etl').description('import and export sheets by a schema: its name, or a YAML file');
  reading(etl.command('check <schema> <file>'))
    .description('print each valid record as a JSON line, and each problem; nothing is stored')
    .action(async (schema, file, flags) => (await import('../etl/check.ts')).default(schema, file, flags));
  reading(etl.command('import <schema> <file>'))
    .description('read a sheet and commit it, updating records by their key')
    .option('--skip-invalid', 'import the valid records even if others are not')
    .option('--upsert-field <field>', 'find stored records by this field instead')
    .option('--no-upsert', 'only add records')
    .option('--convert-id', "keep the file's key as extId, and give each record a new one")
    .option('--as <email>', 'the person who imports, and so owns the documents that are filed')
    .action(async (schema, file, flags) => (await import('../etl/import.ts')).importSheet(schema, file, flags));
  etl
    .command('undo <importId>')
    .description('take an import back, except the records edited since')
    .action(async (id) => (await import('../etl/import.ts')).undoImport(id));
  etl
    .command('export <schema> <out>')
    .description('write the stored records to an .xlsx or .csv file')
    .option('--chunk <records>', 'split into NAME-part-N files of this many records', parseCount)
    .option('--where <condition>', 'such as status=active; may be repeated', addClause)
    .option('--search <words>', 'only records that hold these words')
    .action(async (schema, out, flags) => (await import('../etl/export.ts')).exportSheet(schema, out, flags));
  etl
    .command('template <schema> <out>')
    .description('write an empty workbook with hints and drop-downs')
    .option('--locale <locale>', 'the language of the hints', parseLocale)
    .action(async (schema, out, flags) => (await import('../etl/export.ts')).saveTemplate(schema, out, flags));
  etl
    .command('test-pipeline <schema>')
    .description('export stored records, read them back and print any value that differs or breaks a rule')
    .option('--count <records>', 'how many', parseCount, 1000)
    .option('--keep-file', 'leave the workbook in this folder')
    .action(async (schema, flags) => (await import('../etl/export.ts')).testPipeline(schema, flags));
}
