import type { Card } from '../../src/cards/card.ts';
import { type Import, MAX_LISTED } from '../../src/etl/imports/import.ts';
import { importViewOf, notesOf } from '../../src/etl/imports/view.ts';
import { describeCounts } from '../../src/etl/imports/wording.ts';
import { describeProblem } from '../../src/etl/parsing/entry.ts';
import { type Localizer, plural } from '../../src/lib/localizer.ts';
import type { ToolResult } from './tool.ts';

const PROBLEMS_SHOWN = 3;
const COLUMNS_SHOWN = 8;

function remarksOn({ problems, report }: Import, localizer: Localizer): string[] {
  const lines = problems.slice(0, PROBLEMS_SHOWN).map((problem) => describeProblem(problem, localizer));
  const more = localizer.number(problems.length - lines.length) + (problems.length >= MAX_LISTED ? '+' : '');
  if (problems.length > lines.length) lines.push(localizer.say({ en: `(and ${more} more)`, id: `(dan ${more} lagi)` }));

  const columnsByWarning = new Map<string, string[]>();
  for (const { message, column } of report?.warnings ?? []) {
    columnsByWarning.set(message, [...new Set([...(columnsByWarning.get(message) ?? []), column])]);
  }
  const warnings = [...columnsByWarning].map(
    ([message, columns]) => `${columns.slice(0, COLUMNS_SHOWN).join(', ')}: ${message}`,
  );
  return [...lines, ...warnings, ...notesOf(report)];
}

export function previewResult(job: Import, localizer: Localizer): ToolResult {
  const { id: importId, schemaName, total, counts } = job;
  const writes = counts.create + counts.update;
  const lead = localizer.say({
    en: `This matches ${schemaName}: ${plural(total, 'record')}. ${describeCounts(counts, localizer)}`,
    id: `Ini cocok dengan ${schemaName}: ${localizer.number(total)} data. ${describeCounts(counts, localizer)}`,
  });
  const input = { importId };
  const offered: (NonNullable<Card['buttons']>[number] | 0)[] = [
    writes && {
      label: `${localizer.say({ en: 'Import', id: 'Impor' })} ${localizer.number(writes)}`,
      tool: 'commit_import',
      input: { importId, skipInvalid: counts.invalid > 0 },
      choice: importId,
    },
    counts.invalid && {
      label: localizer.say({ en: 'Get the problem rows', id: 'Ambil baris bermasalah' }),
      tool: 'send_problem_rows',
      input,
    },
    writes && { label: localizer.say({ en: 'Cancel', id: 'Batal' }), tool: 'cancel_import', input, choice: importId },
  ];
  const text = [lead + (counts.invalid ? ':' : '.'), ...remarksOn(job, localizer)];
  if (!writes) text.push(localizer.say({ en: 'There is nothing to import.', id: 'Tidak ada yang perlu diimpor.' }));
  const data = { ...importViewOf(job), problems: job.problems.slice(0, PROBLEMS_SHOWN) };
  return { data, card: { text: text.join('\n'), buttons: offered.flatMap((button) => button || []) } };
}
