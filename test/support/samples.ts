/** Made-up receipts as text, photo or PDF. Amounts are printed as given; with no items, one line makes up the total. */
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import PDFDocument from 'pdfkit';
import sharp from 'sharp';

export interface Sample {
  vendor?: string;
  title?: string;
  number?: string;
  /** As it is to be printed. */
  date?: string;
  /** Null leaves the sums out, as on a receipt whose foot is torn off. */
  total?: string | null;
  tax?: string;
  /** Printed before the total. An empty one leaves the currency to the sender. */
  symbol?: string;
  items?: [description: string, amount: string][];
  /** Replaces the whole receipt. */
  lines?: string[];
}

const COLUMNS = 34;
const FONT = fileURLToPath(import.meta.resolve('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf'));

const centred = (text: string) => ' '.repeat(Math.max(0, (COLUMNS - text.length) >> 1)) + text;
export const priced = (label: string, amount: string) => `${label}  ${amount.padStart(COLUMNS - label.length - 2)}`;

function linesOf(sample: Sample) {
  const { vendor = 'Sample Hardware', title = 'RECEIPT', number = '4471', date = '2026-03-14' } = sample;
  const { total = '86.40', tax, symbol = '$' } = sample;
  const net = tax && total ? (Number(total) - Number(tax)).toFixed(2) : total;
  const items = sample.items ?? (net ? [['Wood screws', net]] : []);
  const sums =
    total === null
      ? []
      : [
          ...(tax ? [priced('Subtotal', net), priced('Tax', tax)] : []),
          priced('TOTAL', symbol + total),
          priced('Card', symbol + total),
        ];
  const head = [
    centred(vendor),
    centred('12 Example Street'),
    '',
    centred(title),
    ...(number ? [`No: ${number}`] : []),
    `Date: ${date}`,
  ];
  return (
    sample.lines ?? [
      ...head,
      '',
      ...items.map(([name, amount]) => priced(name, amount)),
      '',
      ...sums,
      '',
      centred('Thank you'),
    ]
  );
}

export const sampleText = (sample: Sample = {}) => `${linesOf(sample).join('\n')}\n`;

/** Black on white, as a PNG unless another format is named. */
export async function samplePhoto(sample: Sample = {}, format: 'png' | 'jpeg' | 'webp' = 'png') {
  const text = linesOf(sample).join('\n').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const ink = await sharp({ text: { text, font: 'DejaVu Sans Mono 28', fontfile: FONT, spacing: 8, rgba: true } })
    .png()
    .toBuffer();
  return sharp(ink)
    .flatten({ background: '#fff' })
    .extend({ top: 50, bottom: 50, left: 50, right: 50, background: '#fff' })
    .toFormat(format)
    .toBuffer();
}

/** One page per sample, with a text layer. A page given as a picture's bytes is a scan. `options` are PDFKit's. */
export function samplePdf(pages: Sample | Uint8Array | (Sample | Uint8Array)[] = {}, options: object = {}) {
  const pdf = new PDFDocument({ autoFirstPage: false, ...options });
  for (const page of [pages].flat()) {
    pdf.addPage({ size: 'A5', margin: 30 });
    if (page instanceof Uint8Array) pdf.image(Buffer.from(page), 30, 30, { fit: [360, 530] });
    else pdf.font(FONT).fontSize(9).text(sampleText(page));
  }
  pdf.end();
  return buffer(pdf);
}
