/** Draws the demo's originals, so that the package ships none. */
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { formatMoney } from '../../src/lib/money.ts';

export interface PrintedPaper {
  heading: string;
  vendor: string;
  number: string;
  date: string;
  due?: string;
  remark?: string;
  currency: string;
  total: string;
  items: { description: string; quantity: number; amount: string }[];
}

const FONT_FILE = fileURLToPath(import.meta.resolve('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf'));
const COLUMNS = 36;
const RULE = '-'.repeat(COLUMNS);
const TABLE_COLOUR = '#8a7660';
const PAPER_COLOUR = '#faf8f2';

const centred = (text: string): string => text.padStart((COLUMNS + text.length) / 2);

export function textOf({ heading, vendor, number, date, due, remark, currency, total, items }: PrintedPaper): string {
  const priced = (label: string, amount: string): string =>
    label + formatMoney(amount, currency, currency === 'IDR' ? 'id-ID' : 'en-US').padStart(COLUMNS - label.length);
  return [
    centred(vendor.toUpperCase()),
    centred('1 Example Street'),
    '',
    `${heading} ${number}`,
    `Date: ${date}`,
    ...(due ? [`Due date: ${due}`] : []),
    ...(remark ? [remark] : []),
    RULE,
    ...items.map(({ quantity, description, amount }) => priced(`${quantity} x ${description}`, amount)),
    RULE,
    priced('TOTAL', total),
    '',
    centred('A sample. Nothing was sold.'),
  ].join('\n');
}

export async function pdfOf(paper: PrintedPaper): Promise<Buffer> {
  const { default: PDFDocument } = await import('pdfkit');
  const pdf = new PDFDocument({ size: 'A5', margin: 56, font: 'Courier' });
  pdf.fontSize(14).text(textOf(paper), { lineGap: 6 }).end();
  return buffer(pdf);
}

/** The paper lying a little askew on a table. */
export async function photoOf(paper: PrintedPaper): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const border = (width: number, background: string): import('sharp').ExtendOptions => ({
    top: width,
    bottom: width,
    left: width,
    right: width,
    background,
  });
  const text = { text: textOf(paper), font: 'DejaVu Sans Mono 24', fontfile: FONT_FILE, spacing: 14, rgba: true };
  const slip = sharp({ text }).flatten({ background: PAPER_COLOUR }).extend(border(48, PAPER_COLOUR));
  return sharp(await slip.png().toBuffer())
    .rotate(1.5, { background: TABLE_COLOUR })
    .extend(border(40, TABLE_COLOUR))
    .jpeg()
    .toBuffer();
}
