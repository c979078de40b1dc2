// From sent to filed for each kind of file, against a photo of the sample receipt under Tesseract, the faster reader.
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import sharp from 'sharp';
import { packagePath } from '../src/lib/modules.ts';
import { scratchFolder, startServer } from './kit/arsip.ts';
import { median, printTable, timeMs } from './kit/measure.ts';
import { addPeople } from './kit/people.ts';

const ROUNDS = 9;

const xmlOf = (round: number): string => `<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2">
  <ID>INV-${round}</ID><IssueDate>2026-03-14</IssueDate><DocumentCurrencyCode>USD</DocumentCurrencyCode>
  <AccountingSupplierParty><Party><PartyName><Name>Sample Supply LLC</Name></PartyName></Party></AccountingSupplierParty>
  <LegalMonetaryTotal><TaxInclusiveAmount>${round}.00</TaxInclusiveAmount></LegalMonetaryTotal></Invoice>`;

function pdfOf(round: number, xml?: string): Promise<Buffer> {
  const pdf = new PDFDocument().font('Courier');
  pdf.text(`Sample Supply LLC\n12 Example Street\nINVOICE\nInvoice No: INV-${round}\nInvoice date: March 14, 2026\n\n`);
  for (let item = 1; item < 20; item++) pdf.text(`Sample item ${item}      1      $1.00`);
  pdf.text(`Delivery      1      $${round - 19}.00\nSubtotal      $${round}.00\nTotal      $${round}.00`);
  if (xml) pdf.file(Buffer.from(xml), { name: 'invoice.xml' });
  pdf.end();
  return buffer(pdf);
}

const photo = await readFile(packagePath('web/public/sample-receipt.jpg'));
const KINDS: Record<string, (round: number) => Promise<Buffer>> = {
  photo: (round) =>
    sharp(photo)
      .rotate((round % 10) / 4, { background: '#777' })
      .toBuffer(),
  'text PDF': (round) => pdfOf(round),
  'e-invoice, XML': async (round) => Buffer.from(xmlOf(round)),
  'e-invoice in a PDF': (round) => pdfOf(round, xmlOf(round)),
};

const env = { ARSIP_DATA: scratchFolder(), ARSIP_OCR_WORKERS: '1' };
// A sender each, so that no file resembles an earlier one.
const senders = await addPeople(env, (ROUNDS + 1) * Object.keys(KINDS).length);
const server = await startServer(env);

async function file(bytes: Buffer): Promise<void> {
  const body = new FormData();
  body.set('file', new Blob([new Uint8Array(bytes)]), 'paper');
  const headers = { authorization: `Bearer ${senders.pop()?.token}` };
  const answer = await (
    await fetch(`${server.url}/api/chat-ingest?wait=true`, { method: 'POST', headers, body })
  ).text();
  if (!answer.includes('"callCode"')) throw new Error(`Not filed: ${answer}`);
}

// The kinds take turns, so that a busy moment slows them all. The first round only warms the worker.
const times = new Map(Object.keys(KINDS).map((kind) => [kind, [] as number[]]));
for (let round = 0; round <= ROUNDS; round++)
  for (const [kind, make] of Object.entries(KINDS)) {
    const bytes = await make(100 + round);
    const ms = await timeMs(() => file(bytes));
    if (round) times.get(kind)?.push(ms);
  }
await server.stop();

const photoMs = median(times.get('photo') ?? []);
printTable(
  [...times].map(([kind, ms]) => ({ kind, 'to filed ms': median(ms), '% of a photo': (100 * median(ms)) / photoMs })),
);
