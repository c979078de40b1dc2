import ExcelJS from 'exceljs';
import { type Localizer, localizerFor, type Phrase } from '../../lib/localizer.ts';
import { type Column, type PlainType, type RecordSchema, ruleOf } from '../../records/schema.ts';
import { columnLetters, requiredColumns } from '../parsing/headings.ts';
import { escapeText, NUMBER_FORMATS, sheetNameOf, styleHeader, widthOf } from './xlsx.ts';

/** How far down the hints and drop-downs reach. */
const PREPARED_ROWS = 2000;
/** Excel's limits on a hint, and on a list that is written into its rule. */
const MAX_TITLE = 32;
const MAX_TEXT = 255;
const CHOICES_SHEET = 'Choices';

const KINDS: Record<PlainType, Phrase> = {
  string: { en: 'Text.', id: 'Teks.' },
  integer: { en: 'A whole number.', id: 'Bilangan bulat.' },
  float: { en: 'A number.', id: 'Angka.' },
  decimal: { en: 'An amount, such as 45.50.', id: 'Jumlah, misalnya 45,50.' },
  boolean: { en: 'Yes or no.', id: 'Ya atau tidak.' },
  date: { en: 'A date, such as 2026-03-17.', id: 'Tanggal, misalnya 2026-03-17.' },
  datetime: {
    en: 'A date and time in UTC, such as 2026-03-17 09:30.',
    id: 'Tanggal dan jam UTC, misalnya 2026-03-17 09:30.',
  },
};
const OBVIOUS_RULES = /^(required|nullable|sometimes|bail|string|integer|numeric|boolean|date|in|unique)$/;

function choicesOf({ field, array }: Column, { say }: Localizer): string[] | undefined {
  const listed = ruleOf(field, 'in') ?? (array?.field.item === field ? ruleOf(array.field, 'in') : undefined);
  return listed?.args ?? (field.type === 'boolean' ? say({ en: 'yes no', id: 'ya tidak' }).split(' ') : undefined);
}

function hintOf(schema: RecordSchema, column: Column, { say }: Localizer): string {
  const { field, array } = column;
  const rules = field.rules.filter(({ name }) => !OBVIOUS_RULES.test(name));
  const spelled = rules
    .map(({ name, args }) => [name.replaceAll('_', ' '), args.join(', ')].join(' ').trim())
    .join('; ');
  const [choices, fallback] = [ruleOf(field, 'in')?.args.join(', '), field.default ?? null];
  const sentences: (Phrase | false | undefined | null | '' | 0)[] = [
    requiredColumns(schema).includes(column) && { en: 'Required.', id: 'Wajib.' },
    choices ? { en: `One of ${choices}.`, id: `Salah satu dari ${choices}.` } : KINDS[field.type],
    field.key === schema.primaryKey && {
      en: 'A known one updates that record.',
      id: 'Jika sudah ada, datanya diperbarui.',
    },
    ruleOf(field, 'unique') && { en: 'Must be unique.', id: 'Harus unik.' },
    fallback !== null && { en: `Blank means ${fallback}.`, id: `Kosong berarti ${fallback}.` },
    array && {
      en: 'For more, use the rows below and leave their other columns empty.',
      id: 'Untuk menambah, pakai baris di bawahnya dan kosongkan kolom lain.',
    },
    spelled && { en: `Rules: ${spelled}.`, id: `Aturan: ${spelled}.` },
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
