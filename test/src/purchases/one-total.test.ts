/** Months of purchases leave their papers in any order, and every place that shows spending gives the one true total. */
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { addDays } from '../../../src/lib/dates.ts';
import { formatMoney, toAmount, toMinor } from '../../../src/lib/money.ts';
import { exported, pagesOf } from '../../support/exports.ts';
import { findingsIn } from '../../support/findings.ts';
import { openOffice } from '../../support/office.ts';
import { creditNoteFor, inDays, invoiceFor, quoteFor, receiptFor, reminderFor } from '../../support/purchases.ts';
import { unzip } from '../../support/zip.ts';

const office = await openOffice();
afterAll(office.close);

const VENDORS = ['Sample Roofing Ltd', 'Example Cloud Inc', 'Mock Motors'];
const PAPERS = ['quote', 'invoice', 'copy', 'reminder', 'receipt', 'note', 'credit'] as const;
const CREDIT = 500;
const usd = (minor: number) => toAmount(minor, 'USD');

const purchase = fc.record({
  vendor: fc.constantFrom(...VENDORS),
  daysAgo: fc.integer({ min: 10, max: 120 }),
  cents: fc.integer({ min: 10, max: 900 }).map((dollars) => dollars * 100),
  papers: fc.subarray([...PAPERS], { minLength: 2 }),
  cites: fc.boolean(),
  voidsInvoice: fc.boolean(),
});
const story = fc.array(purchase, { minLength: 6, maxLength: 6 }).chain((purchases) => {
  // No two have one amount, so that each question has one true answer.
  const bought = purchases.map((one, at) => ({ ...one, cents: one.cents + at, number: String(3100 + at) }));
  const arrivals = bought.flatMap((one) => one.papers.map((paper) => ({ paper, of: one })));
  return fc.shuffledSubarray(arrivals, { minLength: arrivals.length }).map((order) => ({ bought, order }));
});

function truthOf({ cents, papers, voidsInvoice }) {
  const left = papers.filter((paper) => !(voidsInvoice && paper === 'invoice'));
  const has = (...names: string[]) => names.some((name) => left.includes(name));
  const [credit, isBilled] = [has('credit') ? CREDIT : 0, has('invoice', 'copy')];
  return {
    spent: (isBilled || has('receipt', 'note') ? cents : 0) - credit,
    open: isBilled && !has('receipt', 'note') ? cents - credit : 0,
  };
}

async function deliver(person, { paper, of: { vendor, number, cents, daysAgo, cites } }) {
  const deal = { vendor, number, total: usd(cents), date: inDays(-daysAgo) };
  const files = {
    quote: quoteFor(deal),
    invoice: invoiceFor(deal),
    copy: invoiceFor(deal, 'Copy'),
    reminder: reminderFor(deal),
    receipt: receiptFor(deal, { cites }),
    credit: creditNoteFor(deal, usd(CREDIT)),
  };
  let reply = await (paper === 'note'
    ? person.say(`paid $${deal.total} to ${vendor} on ${addDays(deal.date, 3)}`)
    : person.send(files[paper]));
  while (reply.buttons.some(({ label }) => label === 'Same one')) reply = await person.press(reply, 'Same one');
  return reply.documents[0]?.callCode;
}

const sumOf = (rows) => usd(rows.reduce((sum, { total }) => sum + toMinor(total, 'USD'), 0));

/** These samples have no comma in any cell. */
function countedIn(csv: Buffer) {
  const [header, ...rows] = String(csv)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.toLowerCase().split(','));
  const counted = rows.filter((row) => /^(true|yes|1)$/i.test(row[header.indexOf('counted')]));
  return sumOf(counted.map((row) => ({ total: row[header.indexOf('total')] })));
}

async function askOverMcp({ token }) {
  const client = new Client({ name: 'sample', version: '1' });
  const requestInit = { headers: { authorization: `Bearer ${token}` } };
  await client.connect(new StreamableHTTPClientTransport(new URL('/mcp', office.url), { requestInit }));
  const answer = await client.callTool({ name: 'ask_documents', arguments: { measure: 'sum' } });
  await client.close();
  return answer.structuredContent.result;
}

async function figuresOf(person) {
  const get = async (path: string) => (await person.get(path)).body;
  const dashboard = await get('/api/dashboard');
  return {
    chat: sumOf((await person.say('how much did we spend in total?')).totals),
    report: sumOf((await person.say('send me an expense report as a PDF')).totals),
    search: sumOf((await get('/api/documents/search?q=total+spending')).totals),
    totals: sumOf((await get('/api/documents/totals')).spending.totals),
    list: sumOf((await get('/api/documents?spending=true&limit=100')).documents),
    dashboard: sumOf(dashboard.totals),
    byMonth: sumOf(dashboard.byMonth),
    byCategory: sumOf(dashboard.byCategory),
    byVendor: sumOf(dashboard.byVendor),
    vendors: sumOf((await get('/api/vendors')).vendors.flatMap(({ totals }) => totals)),
    csv: countedIn((await exported(person, 'sheet', { format: 'csv' })).bytes),
    zip: countedIn((await unzip((await exported(person, 'zip')).bytes))['index.csv']),
    mcp: sumOf((await askOverMcp(person)).totals),
  };
}

test('every figure gives the one true total, whatever the order of the papers', async () => {
  const property = fc.asyncProperty(story, async ({ bought, order }) => {
    const person = await office.person();
    const voided = [];
    for (const arrival of order) {
      const callCode = await deliver(person, arrival);
      if (arrival.paper === 'invoice' && arrival.of.voidsInvoice) voided.push(callCode);
    }
    for (const callCode of voided) await person.post(`/api/documents/${callCode}/versions`, { voided: true });

    const [spent, open] = ['spent', 'open'].map((name) =>
      usd(bought.reduce((sum, one) => sum + truthOf(one)[name], 0)),
    );
    const figures = await figuresOf(person);
    expect(figures).toEqual(Object.fromEntries(Object.keys(figures).map((place) => [place, spent])));
    expect((await pagesOf((await exported(person, 'pdf')).bytes)).join(' ')).toContain(
      formatMoney(spent, 'USD', 'en-US'),
    );
    expect((await person.get('/api/dashboard')).body.due.totals[0]?.open ?? '0.00').toBe(open);
  });
  await fc.assert(property, { seed: 16, numRuns: 2, endOnFailure: true });
  expect(await findingsIn(office)).toEqual([]);
}, 400_000);
