import type { Card } from '../../src/cards/card.ts';
import { type Import, MAX_LISTED } from '../../src/etl/imports/import.ts';
import { importViewOf, notesOf } from '../../src/etl/imports/view.ts';
import { describeCounts } from '../../src/etl/imports/wording.ts';
import { describeProblem } from '../../src/etl/parsing/entry.ts';
import { plural, type Voice } from '../../src/lib/voice.ts';
import type { ToolResult } from './tool.ts';

const PROBLEMS_SHOWN = 3;
const COLUMNS_SHOWN = 8;

function remarksOn({ problems, report }: Import, voice: Voice): string[] {
  const lines = problems.slice(0, PROBLEMS_SHOWN).map((problem) => describeProblem(problem, voice));
  const more = voice.number(problems.length - lines.length) + (problems.length >= MAX_LISTED ? '+' : '');
  if (problems.length > lines.length) lines.push(voice.say({ en: `(and ${more} more)`, id: `(dan ${more} lagi)` }));

  const columnsByWarning = new Map<string, string[]>();
  for (const { message, column } of report?.warnings ?? []) {
    columnsByWarning.set(message, [...new Set([...(columnsByWarning.get(message) ?? []), column])]);
  }
  const warnings = [...columnsByWarning].map(
    ([message, columns]) => `${columns.slice(0, COLUMNS_SHOWN).join(', ')}: ${message}`,
  );
  return [...lines, ...warnings, ...notesOf(report)];
}

export function previewResult(job: Import, voice: Voice): ToolResult {
  const { id: importId, schemaName, total, counts } = job;
  const writes = counts.create + counts.update;
  const lead = voice.say({
    en: `This matches ${schemaName}: ${plural(total, 'record')}. ${describeCounts(counts, voice)}`,
    id: `Ini cocok dengan ${schemaName}: ${voice.number(total)} data. ${describeCounts(counts, voice)}`,
  });
  const input = { importId };
  const offered: (NonNullable<Card['buttons']>[number] | 0)[] = [
    writes && {
      label: `${voice.say({ en: 'Import', id: 'Impor' })} ${voice.number(writes)}`,
      tool: 'commit_import',
      input: { importId, skipInvalid: counts.invalid > 0 },
      choice: importId,
    },
    counts.invalid && {
      label: voice.say({ en: 'Get the problem rows', id: 'Ambil baris bermasalah' }),
      tool: 'send_problem_rows',
      input,
    },
    writes && { label: voice.say({ en: 'Cancel', id: 'Batal' }), tool: 'cancel_import', input, choice: importId },
  ];
  const text = [lead + (counts.invalid ? ':' : '.'), ...remarksOn(job, voice)];
  if (!writes) text.push(voice.say({ en: 'There is nothing to import.', id: 'Tidak ada yang perlu diimpor.' }));
  const data = { ...importViewOf(job), problems: job.problems.slice(0, PROBLEMS_SHOWN) };
  return { data, card: { text: text.join('\n'), buttons: offered.flatMap((button) => button || []) } };
}
