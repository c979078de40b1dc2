import { createWriteStream } from 'node:fs';
import { createRequire } from 'node:module';
import { pipeline } from 'node:stream/promises';
import PDFDocument from 'pdfkit';
import { serveInPool } from '../lib/pool.ts';
import type { PdfContent, PdfRow } from './pdf-content.ts';

type Pdf = PDFKit.PDFDocument;

// The built-in PDF fonts garble everything outside Western Europe.
const fontPath = (name: string): string => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
const [REGULAR, BOLD] = [fontPath('DejaVuSansCondensed'), fontPath('DejaVuSansCondensed-Bold')];
const [INK, MUTED, RULE] = ['#1c2422', '#5f6b68', '#d9dfdd'];

const MARGIN = 48;
const WIDTH = 595 - 2 * MARGIN;
const ROW_HEIGHT = 30;
const COLUMNS = [
  { field: 'date', x: 0, width: 72, align: 'left' },
  { field: 'vendor', x: 78, width: 232, align: 'left' },
  { field: 'category', x: 316, width: 76, align: 'left' },
] as const;

function drawHeading(pdf: Pdf, { title, subtitles, totals }: PdfContent): void {
  pdf.font(BOLD).fontSize(20).fillColor(INK).text(title).moveDown(0.2);
  for (const subtitle of subtitles) pdf.font(REGULAR).fontSize(10).fillColor(MUTED).text(subtitle);
  pdf.moveDown(2.2);
  for (const { amount, note } of totals) {
    pdf.font(BOLD).fontSize(14).fillColor(INK).text(amount, { continued: true, baseline: 'alphabetic', lineGap: 4 });
    pdf.font(REGULAR).fontSize(10).fillColor(MUTED).text(`   ${note}`).moveDown(0.6);
  }
}

function drawRow(pdf: Pdf, row: PdfRow, font: string): void {
  const top = pdf.y;
  pdf.font(font).fontSize(9).fillColor(INK);
  for (const { field, x, width } of COLUMNS)
    pdf.text(row[field], MARGIN + x, top + 5, { width, height: 11, ellipsis: true });
  // An amount and a call code are never cut short.
  pdf.text(row.amount, MARGIN + WIDTH - pdf.widthOfString(row.amount), top + 5, { lineBreak: false });
  pdf
    .fontSize(7.5)
    .fillColor(MUTED)
    .text(row.callCode, MARGIN + COLUMNS[1].x, top + 17, { lineBreak: false });
  pdf.y = top + (row.callCode ? ROW_HEIGHT : 20);
  pdf
    .moveTo(MARGIN, pdf.y)
    .lineTo(MARGIN + WIDTH, pdf.y)
    .lineWidth(0.5)
    .stroke(row.callCode ? RULE : INK);
}

function drawTable(pdf: Pdf, { header, rows, notes }: PdfContent): void {
  drawRow(pdf, header, BOLD);
  for (const row of rows) {
    if (pdf.y + ROW_HEIGHT > pdf.page.maxY()) drawRow(pdf.addPage(), header, BOLD);
    drawRow(pdf, row, REGULAR);
  }
  for (const note of notes)
    pdf
      .font(REGULAR)
      .fontSize(9)
      .fillColor(MUTED)
      .text(note, MARGIN, pdf.y + 10);
}

function drawPicture(pdf: Pdf, { caption, path }: PdfContent['pictures'][number]): void {
  pdf.addPage().font(BOLD).fontSize(10).fillColor(INK).text(caption, MARGIN, MARGIN, { width: WIDTH });
  pdf.image(path, MARGIN, pdf.y + 10, { fit: [WIDTH, pdf.page.maxY() - pdf.y - 10], align: 'center' });
}

function numberPages(pdf: Pdf): void {
  const { count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page);
    const label = `${page + 1} / ${count}`;
    pdf.font(REGULAR).fontSize(8).fillColor(MUTED);
    pdf.text(label, MARGIN + WIDTH - pdf.widthOfString(label), pdf.page.maxY() + 16, { lineBreak: false });
  }
}

serveInPool(async (content: PdfContent) => {
  const pdf = new PDFDocument({
    size: 'A4',
    margin: MARGIN,
    bufferPages: true,
    font: REGULAR,
    info: { Title: content.title },
  });
  const written = pipeline(pdf, createWriteStream(content.path));
  drawHeading(pdf, content);
  drawTable(pdf, content);
  for (const picture of content.pictures) drawPicture(pdf, picture);
  numberPages(pdf);
  pdf.end();
  await written;
});
