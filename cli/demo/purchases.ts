/** Papers that a plain sum would count twice, or count though they are no spending. */
import { addDays, dayIn } from '../../src/lib/dates.ts';
import type { Services } from '../../src/services.ts';
import { RECEIPT_TOPIC } from '../../src/topics/catalog.ts';
import { fileSample } from './paperwork.ts';
import type { Sample } from './samples.ts';
import type { Staff } from './staff.ts';

const ROOF: Omit<Sample, 'topic' | 'number' | 'daysAgo'> = {
  title: 'Repair of the roof',
  vendor: 'Dolor Roofing',
  category: 'Services',
  lines: [[1, 'New gutter', '480.00']],
};

const invoice = (vendor: string, number: string, title: string, amount: string, more: Partial<Sample>): Sample => ({
  topic: 'FIN-01',
  vendor,
  number,
  title,
  category: 'Services',
  daysAgo: 20,
  lines: [[1, title, amount]],
  ...more,
});

/** Five papers, of which one counts. */
async function fileRoofRepair(services: Services, { bookkeeper }: Staff): Promise<void> {
  const papers: Sample[] = [
    { ...ROOF, topic: 'QT', number: 'Q-88', daysAgo: 64 },
    { ...ROOF, topic: 'PO', number: 'PO-5120', daysAgo: 58, remark: 'As in your quote Q-88' },
    { ...ROOF, topic: 'FIN-01', number: 'INV-3310', daysAgo: 44, dueInDays: -30, remark: 'Your order PO-5120' },
    { ...ROOF, topic: 'FIN-03', number: 'REM-61', daysAgo: 23, remark: 'Invoice INV-3310 is unpaid' },
    { ...ROOF, topic: RECEIPT_TOPIC, number: '90215', daysAgo: 21, remark: 'Pays invoice INV-3310' },
  ];
  for (const paper of papers) await fileSample(services, bookkeeper, paper);
}

/** One is overdue, one is due soon and filed by two people, and one is partly paid. */
async function fileOpenInvoices(services: Services, { admin, bookkeeper, driver }: Staff): Promise<void> {
  await fileSample(
    services,
    bookkeeper,
    invoice('Amet Cleaning', 'INV-6402', 'Window cleaning', '216.00', { dueInDays: -6 }),
  );
  const signs = invoice('Elit Signs', 'INV-1187', 'Lettering on the van', '340.00', { daysAgo: 12, dueInDays: 2 });
  await fileSample(services, admin, signs);
  await fileSample(services, driver, signs);
  const audit = invoice('Tempor Accounts', 'INV-0471', 'Yearly accounts', '450.00', { daysAgo: 15, dueInDays: 15 });
  const payment = { cause: 'demo:deposit', source: 'person', amount: '150.00' } as const;
  await services.purchases.pay(admin, await fileSample(services, admin, audit), payment);
}

async function fileLeftOut(services: Services, { admin, bookkeeper }: Staff): Promise<void> {
  const { documents } = services;
  await fileSample(services, admin, {
    ...ROOF,
    topic: 'QT',
    number: 'Q-93',
    daysAgo: 9,
    title: 'A whole new roof',
    lines: [[1, 'New roof', '12960.00']],
  });
  await fileSample(
    services,
    bookkeeper,
    invoice('Ipsum Trading', 'OUT-0077', 'Month of support', '1200.00', { topic: 'FIN-07' }),
  );
  const date = addDays(dayIn(admin.timeZone), -5);
  const typed = { topic: RECEIPT_TOPIC, date };
  await documents.file(admin, {
    cause: 'demo:personal',
    fields: { ...typed, title: 'Birthday cake', vendor: 'Placeholder Cafe', total: '32.00', countAs: 'personal' },
  });
  // It may be the payment of the overdue invoice, so it waits for an answer.
  await documents.file(bookkeeper, {
    cause: 'demo:alike',
    fields: { ...typed, title: 'Paid the window cleaner', vendor: 'Amet Cleaning', total: '216.00' },
    asks: true,
  });
}

export async function filePapers(services: Services, staff: Staff): Promise<void> {
  await fileRoofRepair(services, staff);
  await fileOpenInvoices(services, staff);
  await fileLeftOut(services, staff);
}
