/** Small tables of figures, which stand between a report's totals and its rows. */
import type { PdfSection } from './pdf-content.ts';
import { BOLD, INK, MARGIN, MUTED, type Pdf, REGULAR, RULE } from './pdf-document.ts';

const LINE_HEIGHT = 18;
const FIGURE_WIDTH = 96;

function drawLine(pdf: Pdf, [name = '', ...figures]: string[], font: string): void {
  if (pdf.y + LINE_HEIGHT > pdf.page.maxY()) pdf.addPage();
  const [top, right] = [pdf.y, pdf.page.width - MARGIN];
  pdf.font(font).fontSize(9).fillColor(INK);
  const width = right - MARGIN - (figures.length - 0.5) * FIGURE_WIDTH;
  pdf.text(name, MARGIN, top + 4, { width, height: 11, ellipsis: true });
  for (const [place, figure] of figures.entries()) {
    const end = right - (figures.length - 1 - place) * FIGURE_WIDTH;
    pdf.text(figure, end - pdf.widthOfString(figure), top + 4, { lineBreak: false });
  }
  pdf.y = top + LINE_HEIGHT;
  pdf
    .moveTo(MARGIN, pdf.y)
    .lineTo(right, pdf.y)
    .lineWidth(0.5)
    .stroke(font === BOLD ? INK : RULE);
}

export function drawSection(pdf: Pdf, { header, rows, note }: PdfSection): void {
  if (!rows.length) return;
  drawLine(pdf, header, BOLD);
  for (const row of rows) drawLine(pdf, row, REGULAR);
  if (note)
    pdf
      .font(REGULAR)
      .fontSize(8)
      .fillColor(MUTED)
      .text(note, MARGIN, pdf.y + 4);
  pdf.y += LINE_HEIGHT;
}
