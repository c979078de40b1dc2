/** Reads a file that is text already: a note, a mail, a web page, a Word file or a sheet. */
import { mentions } from '../lib/text.ts';
import { unsupported } from './files/refusals.ts';
import { rowsOfText } from './files/text.ts';
import type { FileContent } from './format.ts';
import type { PageRow } from './page.ts';
import type { PageReading } from './page-reader.ts';
import { type Reading, withDoubts } from './reading.ts';
import { createCueFinder } from './rules/cues.ts';
import type { Lexicon } from './rules/lexicon.ts';
import { ownLetters } from './rules/names.ts';

const TITLE_ROWS = 15;

/** "Invoice" or "Invoice no." on a line of its own or beside a value. In a list, it would head one of many columns. */
function isTitled(rows: PageRow[], { languages }: Lexicon): boolean {
  const findCues = createCueFinder(languages, { misspelt: false });
  return rows
    .slice(0, TITLE_ROWS)
    .flatMap(({ cells }) => (cells.length > 2 ? [] : cells.map(({ text }) => text.replace(/\S*\d\S*/g, ''))))
    .some(
      (words) =>
        findCues(words, ['document']).length > 0 && ownLetters(words, ['document', 'number', 'tax'], findCues) < 2,
    );
}

/** A hint fills a field that is missing, and settles a doubted name if the text bears it out. */
function withHints(reading: Reading, { vendor, date }: NonNullable<FileContent['hints']>): Reading {
  if (reading.total === null) return { ...reading, date: reading.date ?? date ?? null };
  const isOpen = !reading.vendor || (reading.doubts.includes('vendor') && mentions(reading.text)(vendor ?? ''));
  const filled = { ...(vendor && isOpen && { vendor }), ...(date && !reading.date && { date }) };
  return { ...reading, ...filled, doubts: reading.doubts.filter((field) => !(field in filled)) };
}

/** A text that names no kind of paper is read again with its subject for a title. */
function readUnder(subject: string | undefined, rows: PageRow[], interpret: PageReading['interpret']): Reading {
  const { reading } = interpret([rows]);
  if (!subject || (reading.kind !== 'other' && reading.kind !== 'unknown')) return reading;
  const titled = interpret([[...rowsOfText(subject), ...rows]]).reading;
  return titled.total === null || titled.kind === 'unknown' ? reading : titled;
}

export function readText(content: FileContent, { interpret }: PageReading, lexicon: Lexicon): Reading {
  const { text = '', sheets = [text], heading, subject, hints, isTable } = content;
  const [paper, ...others] = sheets.map(rowsOfText).flatMap((rows) => {
    if (isTable && !isTitled(rows, lexicon)) return [];
    const reading = readUnder(subject, rows, interpret);
    return isTable && reading.total === null ? [] : reading;
  });
  if (!paper) throw unsupported();
  const holdsMore = others.some(({ total, number }) => total !== paper.total || number !== paper.number);
  const reading = withDoubts({ ...paper, text: heading ? `${heading}\n\n${text}` : text }, { total: holdsMore });
  return hints ? withHints(reading, hints) : reading;
}
