import { serveInPool } from '../lib/pool.ts';
import type { PdfContent, PdfRow } from './pdf-content.ts';
import { BOLD, INK, MARGIN, MUTED, type Pdf, REGULAR, RULE, writePdf } from './pdf-document.ts';
import { drawSection } from './pdf-sections.ts';

const WIDTH = 595 - 2 * MARGIN;
const ROW_HEIGHT = 30;
const COLUMNS = [
  { field: 'date', x: 0, width: 72, align: 'left' },
  { field: 'vendor', x: 78, width: 232, align: 'left' },
  { field: 'category', x: 316, width: 76, align: 'left' },
] as const;

function drawHeading(pdf: Pdf, { title, subtitles, totals, remarks = [] }: PdfContent): void {
  pdf.font(BOLD).fontSize(20).fillColor(INK).text(title).moveDown(0.2);
  for (const subtitle of subtitles) pdf.font(REGULAR).fontSize(10).fillColor(MUTED).text(subtitle);
  pdf.moveDown(2.2);
  for (const { amount, note } of totals) {
    pdf.font(BOLD).fontSize(14).fillColor(INK).text(amount, { continued: true, baseline: 'alphabetic', lineGap: 4 });
    pdf.font(REGULAR).fontSize(10).fillColor(MUTED).text(`   ${note}`).moveDown(0.6);
  }
  for (const remark of remarks) pdf.font(REGULAR).fontSize(9).fillColor(MUTED).text(remark).moveDown(0.3);
  if (remarks.length) pdf.moveDown();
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
  if (pdf.y + 2 * ROW_HEIGHT > pdf.page.maxY()) pdf.addPage();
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

serveInPool((content: PdfContent) =>
  writePdf(content, (pdf) => {
    drawHeading(pdf, content);
    for (const section of content.sections ?? []) drawSection(pdf, section);
    drawTable(pdf, content);
    for (const picture of content.pictures) drawPicture(pdf, picture);
  }),
);
