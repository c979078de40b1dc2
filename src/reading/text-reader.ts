/** Reads a file that is text already: a note, a mail, a web page, a Word file or a sheet. */
import { mentions } from '../lib/text.ts';
import { unsupported } from './files/refusals.ts';
import { rowsOfText } from './files/text.ts';
import type { FileContent } from './format.ts';
import type { PageRow } from './page.ts';
import type { PageReading } from './page-reader.ts';
import type { Reading } from './reading.ts';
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

export function readText(content: FileContent, { interpret }: PageReading, lexicon: Lexicon): Reading {
  const { text = '', heading, hints, isTable } = content;
  const rows = rowsOfText(text);
  const reading = { ...interpret([rows]).reading, text: heading ? `${heading}\n\n${text}` : text };
  if (isTable && (reading.total === null || !isTitled(rows, lexicon))) throw unsupported();
  return hints ? withHints(reading, hints) : reading;
}
