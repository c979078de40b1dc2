import { afterAll, expect, test } from 'vitest';
import { documentOf } from '../../bench/kit/ledger.ts';
import { SMALL_TABLE_ROWS } from '../../src/platform/sqlite/long-reads.ts';
import { everyPage } from '../crash/requests.ts';
import { openOffice } from '../support/office.ts';

// Enough for other processes to do the reading, and for lists to name their index.
const SIZE = 1.5 * SMALL_TABLE_ROWS;

const office = await openOffice();
afterAll(office.close);
const admin = await office.person({ role: 'admin' });
// Filed in another order than that of their days.
const ledger = Array.from({ length: SIZE }, (_, at) => documentOf((at * 7) % SIZE, SIZE, admin));
await office.app.documents.repository.records.putMany(ledger);

test.for([
  ['2023-01-10', '2025-11-20'],
  ['2024-02-28', '2024-03-02'],
  ['', '2025-06-15'],
  ['2023-02-02', ''],
])('the list and the totals from "%s" to "%s" are those of a plain computation', async ([from, to]) => {
  const query = new URLSearchParams({ ...(from && { from }), ...(to && { to }) });
  const within = ledger.filter(({ date }) => date >= from && date <= (to || date));
  const listed = await everyPage(admin, `/api/documents?${query}`, 'documents');
  expect(listed.map(({ callCode }) => callCode)).toEqual(within.map(({ id }) => id).reverse());

  const cents = within.reduce((sum, { currency, total }) => sum + (currency === 'USD' ? total : 0), 0);
  const { count, totals } = (await admin.get(`/api/documents/totals?${query}`)).body;
  expect([count, totals.find(({ currency }) => currency === 'USD').total]).toEqual([
    within.length,
    (cents / 100).toFixed(2),
  ]);
});

test('the latest of many is the one with the last day', async () => {
  const [latest] = await office.app.documents.ranked(
    { ...admin, managedDepartmentIds: [] },
    {},
    { by: 'date', descending: true, limit: 1 },
  );
  expect(latest.date).toBe(
    ledger
      .map(({ date }) => date)
      .sort()
      .at(-1),
  );
});
