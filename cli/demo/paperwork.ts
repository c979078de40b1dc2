import type { NewDocument } from '../../src/documents/filing.ts';
import { addDays, dayIn } from '../../src/lib/dates.ts';
import { toAmount, toMinor } from '../../src/lib/money.ts';
import type { Viewer } from '../../src/people/person.ts';
import type { Services } from '../../src/services.ts';
import { RECEIPT_TOPIC } from '../../src/topics/catalog.ts';
import { type PrintedPaper, pdfOf, photoOf, textOf } from './printing.ts';
import { SAMPLES, type Sample } from './samples.ts';
import type { Staff } from './staff.ts';

const HEADINGS: Record<string, string> = {
  PR: 'PURCHASE REQUEST',
  SO: 'SALES ORDER',
  QT: 'QUOTATION',
  PO: 'PURCHASE ORDER',
  'FIN-01': 'INVOICE',
  'FIN-03': 'PAYMENT REMINDER',
  'FIN-07': 'OUR INVOICE',
};

/** Files a sample with its original: a photo for a receipt, a PDF for the rest. Returns its call code. */
export async function fileSample({ documents, files }: Services, owner: Viewer, sample: Sample): Promise<string> {
  const { daysAgo, dueInDays, lines, doubts, misreadTotal, ...stated } = sample;
  const { currency, timeZone } = owner;
  const items = lines.map(([quantity, description, amount]) => ({ quantity, description, amount }));
  const sum = items.reduce((minor, { amount }) => minor + toMinor(amount, currency), 0);
  const printed = {
    ...stated,
    items,
    currency,
    total: toAmount(sum, currency),
    date: addDays(dayIn(timeZone), -daysAgo),
    ...(dueInDays !== undefined && { due: addDays(dayIn(timeZone), dueInDays) }),
  };
  const paper: PrintedPaper = { ...printed, heading: HEADINGS[sample.topic] ?? 'RECEIPT' };

  const file =
    sample.topic === RECEIPT_TOPIC
      ? { ...(await files.put(await photoOf(paper))), name: `${sample.number}.jpg`, mediaType: 'image/jpeg' }
      : { ...(await files.put(await pdfOf(paper))), name: `${sample.number}.pdf`, mediaType: 'application/pdf' };
  const fields: NewDocument['fields'] = { ...printed, total: misreadTotal ?? printed.total, text: textOf(paper) };
  return (
    await documents.file(owner, { cause: `demo:${owner.handle}:${sample.number}`, fields, file, doubts, read: true })
  ).id;
}

/** One purchase from request to delivery: a web of links, and an invoice with versions. */
export async function filePurchase(services: Services, { admin, bookkeeper, member, driver }: Staff): Promise<void> {
  const { documents } = services;
  const order = await fileSample(services, member, SAMPLES.order);
  const request = await fileSample(services, admin, SAMPLES.request);
  const firstInvoice = await fileSample(services, bookkeeper, SAMPLES.firstInvoice);
  const invoice = await fileSample(services, bookkeeper, SAMPLES.invoice);
  const delivery = await fileSample(services, driver, SAMPLES.delivery);

  await documents.link(admin, request, { type: 'INITIATED_BY', to: order, comment: 'The order needs two more desks' });
  await documents.link(admin, invoice, { type: 'INITIATED_BY', to: request });
  await documents.link(admin, invoice, { type: 'SUPERSEDES', to: firstInvoice, comment: 'One chair too many' });
  await documents.link(admin, delivery, { type: 'REFERS_TO', to: invoice });
  await documents.revise(bookkeeper, invoice, { cause: 'demo:corrected', fields: { total: '918.00' } });
  await documents.revise(admin, invoice, { cause: 'demo:recategorised', fields: { category: 'Equipment' } });
}

/** Some are in doubt, and some are large enough to need approval. */
export async function fileRecentReceipts(services: Services, { admin, member, driver, agent }: Staff): Promise<void> {
  await fileSample(services, member, SAMPLES.fairStand);
  await fileSample(services, driver, SAMPLES.vanRepair);
  await fileSample(services, agent, SAMPLES.dinner);
  await fileSample(services, driver, SAMPLES.hardware);
  await fileSample(services, admin, SAMPLES.breakfast);
}
