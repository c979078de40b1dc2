/** The cards with which a person maps a sheet's columns. */
import type { CardAction } from '../../src/cards/card.ts';
import { type Import, schemaOf } from '../../src/etl/imports/import.ts';
import { mappableColumns } from '../../src/etl/imports/mappings.ts';
import { requiredColumns } from '../../src/etl/parsing/headings.ts';
import type { Localizer } from '../../src/lib/localizer.ts';
import { errorOf } from '../../src/lib/stored-error.ts';
import { shorten } from '../../src/lib/text.ts';
import { type Column, labelOf } from '../../src/records/schema.ts';
import { previewResult } from './import-preview.ts';
import type { ToolResult } from './tool.ts';

/** A wider sheet is mapped on the Imports page. */
const MAX_CHOICES = 20;

const button = (label: string, { id }: Import, input: object): CardAction => ({
  label: shorten(label, 50),
  tool: 'map_columns',
  input: { importId: id, ...input },
});

export function columnQuestion(job: Import, wanted: Column, { t }: Localizer): ToolResult {
  const columns = mappableColumns(job);
  const field = wanted.field.key;
  const choose = (label: string, heading: string, field: string | null): CardAction => ({
    ...button(label, job, { mapping: [{ heading, field }] }),
    choice: job.id,
  });
  const buttons = columns
    .filter((column) => job.status === 'ready' || !column.field)
    .slice(0, MAX_CHOICES)
    .map(({ heading, example }) => choose(example ? `${heading} (${example})` : heading, heading, field));
  const present = columns.find((column) => column.field === field);
  if (present && !requiredColumns(schemaOf(job)).some((one) => one.field.key === field))
    buttons.push(choose(t('imports.noColumn'), present.heading, null));
  return {
    data: { importId: job.id, asks: field, columns },
    card: { text: t('imports.whichColumn', { field: labelOf(wanted.field) }), buttons },
  };
}

export function fieldQuestion(job: Import, { t, say }: Localizer): ToolResult {
  const schema = schemaOf(job);
  const fields = schema.columns.filter(({ field }) => field.create !== false).slice(0, MAX_CHOICES);
  const buttons = fields.map((column) => {
    const [key, header] = [column.field.key, say(labelOf(column.field))];
    const heading = mappableColumns(job).find(({ field }) => field === key)?.heading;
    return button(heading ? `${header} ← ${heading}` : header, job, { field: key });
  });
  const isNegative = job.report?.isSpendingNegative;
  const otherSign = button(t(isNegative ? 'imports.spendingIsPositive' : 'imports.spendingIsNegative'), job, {
    spendingSign: isNegative ? 'positive' : 'negative',
  });
  return {
    data: { importId: job.id },
    card: { text: t('imports.whichField'), buttons: schema.documents ? [...buttons, otherSign] : buttons },
  };
}

/** The preview of a sheet that has been read, or why it was refused. One that lacks a column asks for it. */
export function outcomeResult(job: Import, localizer: Localizer): ToolResult {
  const error = errorOf(job, localizer);
  if (!error) return previewResult(job, localizer);
  const columns = mappableColumns(job);
  const lacking = requiredColumns(schemaOf(job)).find(({ field }) => !columns.some((one) => one.field === field.key));
  const question = lacking && columns.some(({ field }) => !field) ? columnQuestion(job, lacking, localizer).card : null;
  if (!question) return { data: { error }, card: { text: `${job.fileName}: ${error}` } };
  return { data: { error, columns }, card: { ...question, text: `${job.fileName}: ${question.text}` } };
}
