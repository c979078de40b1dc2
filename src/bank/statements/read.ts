import { readFile, stat } from 'node:fs/promises';
import { decodeMarkup, decodeStart, plainLines } from '../../lib/encoding.ts';
import { ArsipError, messageOf } from '../../lib/errors.ts';
import { MEGABYTE, tooLarge } from '../../lib/limits.ts';
import { phrase } from '../../lib/localizer.ts';
import { sniffMediaType } from '../../platform/files/media-type.ts';
import { parseCamt } from './formats/camt.ts';
import { parseMt940 } from './formats/mt940.ts';
import { parseOfx } from './formats/ofx.ts';
import { parseQif } from './formats/qif.ts';
import { isBanks, openTable } from './formats/sheet.ts';
import { currencyQuestion } from './questions.ts';
import type { OpenQuestions, RawReading } from './raw.ts';
import { lacksCurrency, settle } from './settle.ts';
import { bankFormatOf } from './signatures.ts';
import type { StatementFile, StatementFormat, StatementHints, StatementResult } from './statement.ts';
import { findTable, readTable } from './table/table.ts';

/** A statement is read whole. This holds years of a busy account. */
const MAX_BYTES = 20 * MEGABYTE;
/** A mail may quote a statement, or carry one. */
const MAIL = /^(?:From|Received|MIME-Version): /m;

export async function bytesOf(file: StatementFile): Promise<Uint8Array> {
  const refuse = (error: unknown): never => {
    throw new ArsipError(
      'missing',
      'file.unreadable',
      `Cannot read ${file.name} (${messageOf(error)}). Check the path.`,
    );
  };
  const size = 'bytes' in file ? file.bytes.length : (await stat(file.path).catch(refuse)).size;
  if (size > MAX_BYTES) throw tooLarge(phrase('system.large.file'), MAX_BYTES);
  return 'bytes' in file ? file.bytes : readFile(file.path).catch(refuse);
}

function resultOf(
  format: StatementFormat,
  reading: RawReading | OpenQuestions,
  hints: StatementHints,
): StatementResult {
  const layout = hints.layout ?? {};
  if ('questions' in reading) return { outcome: 'unclear', ...reading, layout };
  const assumed = layout.currency ?? hints.currency;
  if (!assumed && lacksCurrency(reading)) return { outcome: 'unclear', ...currencyQuestion(reading), layout };
  return { outcome: 'read', format, ...settle(reading, assumed ?? ''), layout: { ...layout, ...reading.proved } };
}

const PARSERS = { ofx: parseOfx, camt: parseCamt, mt940: parseMt940, qif: parseQif };

/** Nothing but the balances tells that a page was read right, so there is nothing to ask and nothing to insist on. */
async function readPdf(name: string, bytes: Uint8Array, hints: StatementHints): Promise<StatementResult> {
  const { pdfRows, tableLinesOf } = await import('./formats/pdf.ts');
  const table = findTable(tableLinesOf(await pdfRows(bytes), hints), false, hints);
  const reading = table && readTable(table, hints);
  const unproven = { outcome: 'unproven', says: phrase('statements.unproven', { name }) } as const;
  if (!reading) return unproven;
  if ('questions' in reading)
    return reading.questions[0]?.key === 'dateOrder' ? resultOf('pdf', reading, hints) : unproven;
  const result = resultOf('pdf', reading, hints);
  return reading.isProven && !(result.outcome === 'read' && result.fault) ? result : unproven;
}

/**
 * Reads a bank's file by what it holds, whatever its name. It throws only for a file that cannot be opened, such as a
 * locked or a too large one. A server calls it through `createStatementReader`.
 */
export async function readStatement(file: StatementFile, hints: StatementHints = {}): Promise<StatementResult> {
  const bytes = await bytesOf(file);
  if (sniffMediaType(bytes) === 'application/pdf') return readPdf(file.name, bytes, hints);
  const notOne = { outcome: 'not-a-statement', says: phrase('statements.notOne', { name: file.name }) } as const;
  const format = bankFormatOf(decodeStart(bytes));
  const sheet = format ? null : await openTable(bytes, hints);
  const reading = format
    ? PARSERS[format](plainLines(decodeMarkup(bytes)), hints)
    : sheet && readTable(sheet.table, hints);
  if (!reading) return notOne;
  if ('faults' in reading && sheet?.fault) reading.faults.unshift(sheet.fault);
  if ('faults' in reading && !reading.statements.length && !reading.faults.length) return notOne;
  return resultOf(format ?? 'sheet', reading, hints);
}

/** Whether a file that came with no word is a bank's, rather than a paper or somebody's list of expenses. */
export async function looksLikeStatement(file: StatementFile): Promise<boolean> {
  const bytes = await bytesOf(file);
  const start = decodeStart(bytes);
  if (bankFormatOf(start)) return !MAIL.test(start);
  const sheet = await openTable(bytes, {});
  return sheet !== null && isBanks(sheet.table);
}
