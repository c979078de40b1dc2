import ExcelJS from 'exceljs';
import { type Localizer, localizerFor, type Phrase, phrase } from '../../lib/localizer.ts';
import { type Column, type RecordSchema, ruleOf } from '../../records/schema.ts';
import { columnLetters, requiredColumns } from '../parsing/headings.ts';
import { escapeText, NUMBER_FORMATS, sheetNameOf, styleHeader, widthOf } from './xlsx.ts';

/** How far down the hints and drop-downs reach. */
const PREPARED_ROWS = 2000;
/** Excel's limits on a hint, and on a list that is written into its rule. */
const MAX_TITLE = 32;
const MAX_TEXT = 255;
const CHOICES_SHEET = 'Choices';

const OBVIOUS_RULES = /^(required|nullable|sometimes|bail|string|integer|numeric|boolean|date|in|unique)$/;

function choicesOf({ field, array }: Column, { t }: Localizer): string[] | undefined {
  const listed = ruleOf(field, 'in') ?? (array?.field.item === field ? ruleOf(array.field, 'in') : undefined);
  return listed?.args ?? (field.type === 'boolean' ? t('imports.hint.yesNo').split(' ') : undefined);
}

function hintOf(schema: RecordSchema, column: Column, { say }: Localizer): string {
  const { field, array } = column;
  const rules = field.rules.filter(({ name }) => !OBVIOUS_RULES.test(name));
  const spelled = rules
    .map(({ name, args }) => [name.replaceAll('_', ' '), args.join(', ')].join(' ').trim())
    .join('; ');
  const [choices, fallback] = [ruleOf(field, 'in')?.args.join(', '), field.default ?? null];
  const sentences: (Phrase | false | undefined | null | '' | 0)[] = [
    requiredColumns(schema).includes(column) && phrase('imports.hint.required'),
    choices ? phrase('imports.hint.oneOf', { choices }) : phrase(`imports.hint.${field.type}`),
    field.key === schema.primaryKey && phrase('imports.hint.key'),
    ruleOf(field, 'unique') && phrase('imports.hint.unique'),
    fallback !== null && phrase('imports.hint.default', { fallback: String(fallback) }),
    array && phrase('imports.hint.list'),
    spelled && phrase('imports.hint.rules', { rules: spelled }),
  ];
  return sentences.flatMap((sentence) => (sentence ? say(sentence) : [])).join(' ');
}

/** A short plain list is written into the rule. Any other goes to a hidden sheet. */
function listFormula(workbook: ExcelJS.Workbook, choices: string[]): string {
  if (choices.join().length <= MAX_TEXT && !/[",]/.test(choices.join(''))) return `"${choices.join()}"`;
  const sheet = workbook.getWorksheet(CHOICES_SHEET) ?? workbook.addWorksheet(CHOICES_SHEET, { state: 'hidden' });
  const { number } = sheet.addRow(choices);
  return `${CHOICES_SHEET}!$A$${number}:$${columnLetters(choices.length - 1)}$${number}`;
}

/** An empty sheet to fill in. Hints are notes and prompts, never rows, so that none is ever imported. */
export async function writeTemplate(order: { schema: RecordSchema; locale: string }): Promise<Uint8Array> {
  const { schema, locale } = order;
  const localizer = localizerFor(locale);
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet(sheetNameOf(localizer.say(schema.label)), {
    views: [{ state: 'frozen', ySplit: 1 }],
  });
  sheet.columns = schema.columns.map(({ field }) => ({
    header: escapeText(field.header),
    width: widthOf(field),
    // Text columns are formatted as text, so that what is typed keeps its leading zeros.
    style: { numFmt: NUMBER_FORMATS[field.type] },
  }));
  styleHeader(sheet.getRow(1));

  // exceljs takes a rule for a whole range, but leaves that out of its types.
  const { dataValidations } = sheet as unknown as { dataValidations: { add(range: string, rule: object): void } };
  for (const [position, column] of schema.columns.entries()) {
    const [letters, hint, choices] = [
      columnLetters(position),
      hintOf(schema, column, localizer),
      choicesOf(column, localizer),
    ];
    sheet.getCell(`${letters}1`).note = hint;
    dataValidations.add(`${letters}2:${letters}${PREPARED_ROWS}`, {
      type: choices ? 'list' : 'any',
      formulae: choices && [listFormula(workbook, choices)],
      allowBlank: true,
      showErrorMessage: column.field.type !== 'boolean',
      showInputMessage: true,
      promptTitle: column.field.header.slice(0, MAX_TITLE),
      prompt: hint.slice(0, MAX_TEXT),
    });
  }
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
