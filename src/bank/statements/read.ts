import { readFile, stat } from 'node:fs/promises';
import { decodeMarkup, decodeStart, plainLines } from '../../lib/encoding.ts';
import { ArsipError, messageOf } from '../../lib/errors.ts';
import { MEGABYTE, tooLarge } from '../../lib/limits.ts';
import { phrase } from '../../lib/localizer.ts';
import { parseOfx } from './formats/ofx.ts';
import { currencyQuestion } from './questions.ts';
import type { OpenQuestions, RawReading } from './raw.ts';
import { lacksCurrency, settle } from './settle.ts';
import { bankFormatOf } from './signatures.ts';
import type { StatementFile, StatementFormat, StatementHints, StatementResult } from './statement.ts';

/** A statement is read whole. This holds years of a busy account. */
const MAX_BYTES = 20 * MEGABYTE;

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

/**
 * Reads a bank's file by what it holds, whatever its name. It throws only for a file that cannot be opened, such as a
 * locked or a too large one. A server calls it through `createStatementReader`.
 */
export async function readStatement(file: StatementFile, hints: StatementHints = {}): Promise<StatementResult> {
  const bytes = await bytesOf(file);
  const format = bankFormatOf(decodeStart(bytes));
  if (format === 'ofx') return resultOf(format, parseOfx(plainLines(decodeMarkup(bytes))), hints);
  return { outcome: 'not-a-statement', says: phrase('statements.notOne', { name: file.name }) };
}

/** Whether a file that came with no word is a bank's, rather than a paper or somebody's list of expenses. */
export async function looksLikeStatement(file: StatementFile): Promise<boolean> {
  return bankFormatOf(decodeStart(await bytesOf(file))) === 'ofx';
}
