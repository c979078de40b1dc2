import type { Card } from '../../src/cards/card.ts';
import { type Import, MAX_LISTED, schemaOf } from '../../src/etl/imports/import.ts';
import { mappableColumns } from '../../src/etl/imports/mappings.ts';
import { describeSpending } from '../../src/etl/imports/spending.ts';
import { importViewOf, notesOf } from '../../src/etl/imports/view.ts';
import { describeCounts } from '../../src/etl/imports/wording.ts';
import { describeProblem } from '../../src/etl/parsing/entry.ts';
import type { Localizer } from '../../src/lib/localizer.ts';
import { findColumn } from '../../src/records/schema.ts';
import type { ToolResult } from './tool.ts';

const PROBLEMS_SHOWN = 3;
const COLUMNS_SHOWN = 8;

function remarksOn({ problems, report }: Import, localizer: Localizer): string[] {
  const lines = problems.slice(0, PROBLEMS_SHOWN).map((problem) => describeProblem(problem, localizer));
  const more = localizer.number(problems.length - lines.length) + (problems.length >= MAX_LISTED ? '+' : '');
  if (problems.length > lines.length) lines.push(localizer.t('imports.andMore', { more }));

  const columnsByWarning = new Map<string, string[]>();
  for (const { message, column } of report?.warnings ?? []) {
    columnsByWarning.set(message, [...new Set([...(columnsByWarning.get(message) ?? []), column])]);
  }
  const warnings = [...columnsByWarning].map(
    ([message, columns]) => `${columns.slice(0, COLUMNS_SHOWN).join(', ')}: ${message}`,
  );
  return [...lines, ...warnings, ...notesOf(report)];
}

/** Only the columns of expenses are guessed. Headings that are all the schema's own leave nothing to choose. */
const isOpenToMapping = (job: Import): boolean =>
  Boolean(job.spending ?? job.isMapped) &&
  mappableColumns(job).some(({ heading, field }) => heading !== findColumn(schemaOf(job), field ?? '')?.field.header);

export function previewResult(job: Import, localizer: Localizer): ToolResult {
  const { id: importId, schemaName, total, counts } = job;
  const writes = counts.create + counts.update;
  const lead = localizer.t('imports.matches', { schemaName, count: total, counted: describeCounts(counts, localizer) });
  const input = { importId };
  const repeats = job.spending?.alreadyFiled.count ?? 0;
  const offered: (NonNullable<Card['buttons']>[number] | 0 | false)[] = [
    writes && {
      label: `${localizer.t('imports.import')} ${localizer.number(writes)}`,
      tool: 'commit_import',
      input: { importId, skipInvalid: counts.invalid > 0 },
      choice: importId,
    },
    repeats < writes &&
      repeats && {
        label: localizer.t('imports.importOthers', { count: writes - repeats }),
        tool: 'commit_import',
        input: { importId, skipInvalid: counts.invalid > 0, skipFiled: true },
        choice: importId,
      },
    counts.invalid && {
      label: localizer.t('imports.getProblemRows'),
      tool: 'send_problem_rows',
      input,
    },
    isOpenToMapping(job) && { label: localizer.t('imports.changeColumns'), tool: 'map_columns', input },
    writes && { label: localizer.t('common.cancel'), tool: 'cancel_import', input, choice: importId },
  ];
  const text = [lead + (counts.invalid ? ':' : '.'), ...remarksOn(job, localizer), ...describeSpending(job, localizer)];
  if (!writes) text.push(localizer.t('imports.nothingToImport'));
  const data = { ...importViewOf(job), problems: job.problems.slice(0, PROBLEMS_SHOWN) };
  return { data, card: { text: text.join('\n'), buttons: offered.flatMap((button) => button || []) } };
}
