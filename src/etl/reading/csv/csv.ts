import { createReadStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import iconv from 'iconv-lite';
import { ArsipError } from '../../../lib/errors.ts';
import { checkPlace, pastLimit, SHEET_LIMITS } from '../refusals.ts';
import type { ReadingHints, Row, RowBatch, Workbook } from '../workbook.ts';
import { commonWidth, DECLARATION, detectDelimiter } from './delimiter.ts';
import { detectEncoding } from './encoding.ts';

/** The end-of-file mark of DOS programs. */
const CONTROL_Z = '\x1a';

export async function openCsv(path: string, size: number, hints: ReadingHints): Promise<Workbook> {
  const { encoding, guessed } = await detectEncoding(path, hints);

  async function* pieces(): AsyncGenerator<{ text: string; share: number }> {
    const decoder = iconv.getDecoder(encoding as iconv.Encoding);
    let bytesRead = 0;
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      bytesRead += chunk.length;
      const text = decoder.write(chunk);
      if (bytesRead < size) yield { text, share: bytesRead / size };
      else yield { text: (text.endsWith(CONTROL_Z) ? text.slice(0, -1) : text) + (decoder.end() ?? ''), share: 1 };
    }
  }

  const sample = await sampleOf(pieces(), size);
  const delimiter = hints.delimiter ?? detectDelimiter(sample, hints.isHeading);
  const read = (): AsyncGenerator<RowBatch> => parseRows(pieces(), delimiter, sample);
  return { sheets: [{ name: '', hidden: false, read }], dialect: { encoding, delimiter, guessed }, close() {} };
}

/** The first piece. A file that may have too many rows is counted here, so that it is refused before it is parsed. */
async function sampleOf(pieces: AsyncIterable<{ text: string }>, size: number): Promise<string> {
  let sample: string | undefined;
  let lines = 0;
  let quoted = false;
  for await (const { text } of pieces) {
    sample ??= text;
    if (size <= SHEET_LIMITS.rows) break;
    for (const stretch of text.split('"')) {
      for (let at = stretch.indexOf('\n'); at >= 0 && !quoted; at = stretch.indexOf('\n', at + 1)) lines++;
      quoted = !quoted;
    }
    quoted = !quoted;
    if (lines > SHEET_LIMITS.rows) throw pastLimit('rows');
  }
  return sample ?? '';
}

async function* parseRows(
  pieces: AsyncIterable<{ text: string; share: number }>,
  delimiter: string,
  sample: string,
): AsyncGenerator<RowBatch> {
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\r\n', '\r\n', '\n', '\r'],
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: SHEET_LIMITS.rowBytes,
  });
  const skipped = DECLARATION.test(sample) ? 1 : 0;
  const rows: Row[] = [];
  let number = -1;
  parser.on('data', (cells: string[]) => {
    if (++number > skipped && cells.some((cell) => cell !== '')) rows.push({ number, cells: cells.map(unguarded) });
  });
  const ended = finished(parser).then(
    () => null,
    (error: unknown) => explain(error, number + 1),
  );

  // csv-parse builds an error for each line whose width differs from the first one's, even when told to allow it.
  // This row 0 of the usual width keeps a title line from making every row slow.
  parser.write(`${delimiter.repeat(commonWidth(sample, delimiter).width - 1)}\n`);
  for await (const { text, share } of pieces) {
    await new Promise((resolve) => parser.write(text, resolve));
    if (share === 1) parser.end();
    const failure = share === 1 || parser.errored ? await ended : null;
    if (failure) throw failure;
    for (const row of rows)
      checkPlace(
        row.number,
        row.cells.findLastIndex((cell) => cell !== ''),
      );
    yield { rows: rows.splice(0), share };
  }
}

/** Programs keep text from running as a formula with an apostrophe, and keep its zeros with `="007"`. */
function unguarded(field: string): string {
  if (field[0] === "'") return /^'+[=+\-@]/.test(field) ? field.slice(1) : field;
  return field[0] === '=' ? field.replace(/^="([^"]*)"$/, '$1') : field;
}

function explain(error: unknown, row: number): unknown {
  if (!(error instanceof CsvError)) return error;
  if (error.code === 'CSV_MAX_RECORD_SIZE') return pastLimit('rowBytes');
  return ArsipError.of('invalid', 'sheet.damaged:quote', { row });
}
