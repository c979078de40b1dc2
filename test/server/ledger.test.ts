import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { addDays } from '../../src/lib/dates.ts';
import { openOffice } from '../support/office.ts';

const office = await openOffice();
afterAll(office.close);

const DIGITS = { USD: 2, EUR: 2, JPY: 0, KWD: 3 };
const VENDORS = { Shell: 'shell', 'SHELL Inc.': 'shell', BP: 'bp', 'Acme Corp': 'acme' };
const ZONES = ['UTC', 'Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Asia/Kathmandu', 'America/New_York'];
const BORDERS = ['2023-12-01', '2024-01-01', '2024-02-01', '2024-03-01'];

const day = fc
  .tuple(fc.constantFrom(...BORDERS), fc.integer({ min: -2, max: 1 }))
  .map(([first, off]) => addDays(first, off));
const instant = fc
  .tuple(fc.constantFrom(...BORDERS), fc.integer({ min: -60, max: 60 }))
  .map(([first, quarters]) => Date.parse(first) + quarters * 900_000);
const entry = fc.record({
  vendor: fc.constantFrom(...Object.keys(VENDORS)),
  category: fc.constantFrom('Fuel', 'Meals', 'Training'),
  topic: fc.constantFrom('FIN-01', 'FIN-02', 'SO'),
  currency: fc.constantFrom(...Object.keys(DIGITS)),
  minor: fc.option(fc.oneof(fc.integer({ min: -500, max: 20_000 }), fc.constantFrom(10_000, 10 ** 13 + 1)), {
    freq: 8,
  }),
  date: fc.option(day, { freq: 8 }),
  filedAt: instant,
  fate: fc.constantFrom('kept', 'kept', 'kept', 'corrected', 'voided', 'superseded'),
});

const amountOf = (minor: number, currency: string) => (minor / 10 ** DIGITS[currency]).toFixed(DIGITS[currency]);
const localDay = (at: number, timeZone: string) => new Date(at).toLocaleDateString('sv-SE', { timeZone });

/** Files the entries at their instants, and returns those that count. */
async function keep(person, entries) {
  const counted = [];
  const viewer = await office.app.people.viewer(person.id);
  for (const [at, { minor, filedAt, fate, ...fields }] of entries.entries()) {
    const total = minor === null ? null : amountOf(minor, fields.currency);
    const first = { ...fields, title: 'Sample', total: fate === 'corrected' ? '1' : total };
    vi.setSystemTime(filedAt);
    const { id } = await office.app.documents
      .file(viewer, { cause: `${person.id}${at}`, fields: first })
      .finally(vi.useRealTimers);
    const successor = fate === 'superseded' && counted.at(-1);
    if (fate === 'corrected') await person.post(`/api/documents/${id}/versions`, { total });
    if (fate === 'voided') await person.post(`/api/documents/${id}/versions`, { voided: true });
    else if (successor) await person.post(`/api/documents/${successor.id}/links`, { type: 'SUPERSEDES', to: id });
    else counted.push({ ...fields, id, minor, filedOn: localDay(filedAt, person.timeZone) });
  }
  return counted;
}

function sums(rows, groupOf = (_row) => '') {
  const groups = new Map();
  for (const row of rows.filter(({ minor }) => minor !== null)) {
    const key = `${groupOf(row)} ${row.currency}`;
    const [minor, count] = groups.get(key) ?? [0, 0];
    groups.set(key, [minor + row.minor, count + 1]);
  }
  return [...groups].map(([key, [minor, count]]) => `${key} ${amountOf(minor, key.slice(-3))} ${count}`).sort();
}

const stated = (rows, nameOf = (name) => name) =>
  rows.map(({ group = '', currency, total, count }) => `${nameOf(group)} ${currency} ${total} ${count}`).sort();
const isSpent = ({ topic }) => topic !== 'SO';
const QUESTIONS = {
  'how many documents do I have': () => true,
  'how much did we spend in January 2024': (row) => isSpent(row) && row.date?.startsWith('2024-01'),
  'invoices from Shell in Q4 2023': (row) =>
    row.topic === 'FIN-01' && VENDORS[row.vendor] === 'shell' && row.date?.startsWith('2023'),
  'documents over $100': (row) => row.currency === 'USD' && row.minor > 10_000,
  'documents of at least 10 KWD since February 2024': (row) =>
    row.currency === 'KWD' && row.minor >= 10_000 && row.date >= '2024-02',
  'berapa pengeluaran selain bensin tahun 2024': (row) => isSpent(row) && row.category !== 'Fuel' && row.date >= '2024',
  'documents filed in February 2024': (row) => row.filedOn.startsWith('2024-02'),
  'documents filed before 2024': (row) => row.filedOn < '2024',
};
const GROUPINGS = {
  vendor: (row) => VENDORS[row.vendor],
  category: (row) => row.category,
  month: (row) => row.date?.slice(0, 7) ?? null,
  year: (row) => row.date?.slice(0, 4) ?? null,
};

test('totals, counts and groups equal a plain computation over any ledger', { timeout: 240_000 }, async () => {
  const check = fc.asyncProperty(
    fc.array(entry, { minLength: 12, maxLength: 24 }),
    fc.constantFrom(...ZONES),
    async (entries, timeZone) => {
      const person = await office.person({ timeZone });
      const ledger = await keep(person, entries);
      const ask = async (question: string) =>
        (await person.get(`/api/documents/search?q=${encodeURIComponent(question)}`)).body;

      for (const [question, matches] of Object.entries(QUESTIONS)) {
        const [found, rows] = [await ask(question), ledger.filter(matches)];
        expect([found.count, stated(found.totals)], question).toEqual([rows.length, sums(rows)]);
        expect(found.documents.map(({ callCode }) => callCode).sort(), question).toEqual(
          rows.map(({ id }) => id).sort(),
        );
      }
      const paged = [];
      for (let cursor = ''; cursor !== null; ) {
        const { body } = await person.get(
          `/api/documents?from=2023-12-01&to=2024-02-29&limit=3${cursor && `&cursor=${cursor}`}`,
        );
        paged.push(...body.documents);
        cursor = body.next;
      }
      const everything = (await person.get('/api/documents')).body.documents;
      expect(paged).toEqual(everything.filter(({ date }) => date && date >= '2023-12-01' && date <= '2024-02-29'));

      for (const [name, groupOf] of Object.entries(GROUPINGS)) {
        const { groups } = await ask(`spending by ${name}`);
        expect(
          stated(groups, (group) => VENDORS[group] ?? group),
          name,
        ).toEqual(sums(ledger.filter(isSpent), groupOf));
      }
      for (const { total, currency } of (await ask('largest expense')).documents) {
        const rivals = ledger.filter((row) => isSpent(row) && row.currency === currency && row.minor !== null);
        expect(total).toBe(amountOf(Math.max(...rivals.map(({ minor }) => minor)), currency));
      }
    },
  );
  await fc.assert(check, { seed: 11, numRuns: 10, endOnFailure: true });
});

test.each([
  ['Pacific/Kiritimati', '2024-02-01'],
  ['Pacific/Pago_Pago', '2024-01-01'],
])('"last month" is that of the asker in %s', async (timeZone, from) => {
  const person = await office.person({ timeZone });
  vi.setSystemTime('2024-03-01T00:30:00Z');
  const { body } = await person.get('/api/documents/search?q=spending+last+month').finally(vi.useRealTimers);
  expect(body.filter.from).toBe(from);
});
