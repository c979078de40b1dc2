/** Draws any table. No cell is cut short: text wraps, and what a row cannot hold is listed field by field. */
import { serveInPool } from '../lib/pool.ts';
import { BOLD, INK, MARGIN, MUTED, type Pdf, REGULAR, RULE, writePdf } from './pdf-document.ts';
import type { PdfTable } from './records-report.ts';

const [FONT_SIZE, GAP, PADDING] = [8, 8, 4];
/** A longer word, such as an address, is broken. */
const MAX_WORD_WIDTH = 110;
const MAX_ROW_HEIGHT = 300;

const sum = (numbers: number[]): number => numbers.reduce((total, one) => total + one, 0);
const roomOn = (pdf: Pdf): number => pdf.page.width - 2 * MARGIN;

/** Each column gets its longest word, and the rest is shared by need. Null when the page is too narrow for that. */
function widthsOf(pdf: Pdf, { columns, rows }: PdfTable): number[] | null {
  pdf.font(BOLD);
  const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, pdf.widthOfString(text)), 0);
  const needs = columns.map(({ heading }, at) => {
    const texts = [heading, ...rows.map((row) => row[at] ?? '')];
    const least = Math.min(widest(texts.flatMap((text) => text.split(/\s+/))), MAX_WORD_WIDTH) + 1;
    return { least, more: Math.min(widest(texts), roomOn(pdf)) + 2 - least };
  });
  const spare = roomOn(pdf) - sum(needs.map(({ least }) => least + GAP)) + GAP;
  const share = spare / sum(needs.map(({ more }) => more));
  return spare < 0 ? null : needs.map(({ least, more }) => least + more * Math.min(share, 3));
}

function drawRule(pdf: Pdf, y: number, colour: string): void {
  pdf
    .moveTo(MARGIN, y)
    .lineTo(MARGIN + roomOn(pdf), y)
    .lineWidth(0.5)
    .stroke(colour);
  pdf.y = y + PADDING;
}

function drawAsList(pdf: Pdf, { columns }: PdfTable, row: string[]): void {
  for (const [at, { heading }] of columns.entries()) {
    if (!row[at]) continue;
    pdf.font(BOLD).text(`${heading}: `, MARGIN, pdf.y, { width: roomOn(pdf), continued: true });
    pdf.font(REGULAR).text(row[at]);
  }
  drawRule(pdf, pdf.y + PADDING, RULE);
}

function drawAsTable(pdf: Pdf, table: PdfTable, widths: number[]): void {
  const headings = table.columns.map(({ heading }) => heading);
  const heightOf = (cells: string[], font: string): number =>
    Math.max(...cells.map((cell, at) => pdf.font(font).heightOfString(cell, { width: widths[at] })));

  function drawRow(cells: string[], font: string): void {
    const [top, height] = [pdf.y, heightOf(cells, font)];
    for (const [at, cell] of cells.entries()) {
      const align = table.columns[at]?.isFigure ? 'right' : 'left';
      pdf.text(cell, MARGIN + sum(widths.slice(0, at)) + at * GAP, top, { width: widths[at], align });
    }
    drawRule(pdf, top + height + PADDING, font === BOLD ? INK : RULE);
  }

  drawRow(headings, BOLD);
  for (const row of table.rows) {
    const height = heightOf(row, REGULAR);
    if (pdf.y + height + PADDING > pdf.page.maxY()) {
      pdf.addPage();
      drawRow(headings, BOLD);
    }
    if (height > MAX_ROW_HEIGHT) drawAsList(pdf, table, row);
    else drawRow(row, REGULAR);
  }
}

serveInPool((table: PdfTable) =>
  writePdf(table, (pdf) => {
    pdf.font(BOLD).fontSize(20).fillColor(INK).text(table.title).moveDown(0.2);
    pdf.font(REGULAR).fontSize(10).fillColor(MUTED).text(table.subtitle).moveDown();
    pdf.fontSize(FONT_SIZE).fillColor(INK);
    const widths = widthsOf(pdf, table);
    if (widths?.length) drawAsTable(pdf, table, widths);
    else for (const row of table.rows) drawAsList(pdf, table, row);
  }),
);
