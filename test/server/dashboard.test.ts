import { afterAll, expect, test } from 'vitest';
import { addDays, dayIn } from '../../src/lib/dates.ts';
import { openOffice } from '../support/office.ts';
import { listen } from '../support/sse.ts';

const office = await openOffice();
afterAll(office.close);
const date = dayIn('UTC');

test('figures are per currency, cover only what the viewer may see, and are pushed on change', async () => {
  const [member, other, admin] = [await office.person(), await office.person(), await office.person({ role: 'admin' })];
  await other.file({ vendor: 'Sample Fuel', total: '100.00', date });
  const stream = await listen(member, '/api/dashboard/stream');
  await expect.poll(() => stream.events[0]?.data).toMatchObject({ totals: [], health: null });

  await member.file({ vendor: 'Sample Cafe', total: '4.10', category: 'Meals', date });
  await member.file({ vendor: 'Sample Cafe', total: '0.20', category: 'Meals', date });
  await member.file({ vendor: 'Sample Hotel', total: '90', currency: 'EUR', category: 'Travel', date });
  await member.file({ topic: 'SO', total: '5000', date });
  await expect
    .poll(() => stream.events.at(-1).data)
    .toMatchObject({
      documentCount: 4,
      byMonth: [
        { group: date.slice(0, 7), currency: 'EUR', total: '90.00' },
        { currency: 'USD', total: '4.30' },
      ],
      byCategory: [{ group: 'Travel' }, { group: 'Meals', count: 2 }],
      byVendor: [{ group: 'Sample Hotel' }, { group: 'Sample Cafe' }],
    });
  stream.close();

  expect((await admin.get('/api/dashboard')).body).toMatchObject({
    totals: [{ total: '90.00' }, { total: '104.30' }],
    health: { queues: expect.any(Array) },
  });
});

test('a document dated past this month is in the overall total and in none of the groupings', async () => {
  const person = await office.person();
  await person.file({ vendor: 'Sample Hotel', total: '90', date: addDays(date, 40) });
  const { body } = await person.get('/api/dashboard');
  expect(body).toMatchObject({ totals: [{ total: '90.00' }], byMonth: [], byCategory: [], byVendor: [] });
  expect(body.to.slice(0, 7)).toBe(date.slice(0, 7));
});

test('viewers who see the same documents share one computation', async () => {
  const admins = [await office.person({ role: 'admin' }), await office.person({ role: 'admin' })];
  const [first, second] = await Promise.all(admins.map(({ id }) => office.app.people.viewer(id)));
  expect(office.app.dashboard.figures(first)).toBe(office.app.dashboard.figures(second));
});

test('admins alone hear that jobs have run', async () => {
  const [member, admin] = [await office.person(), await office.person({ role: 'admin' })];
  const [own, admins] = [await listen(member, '/api/live'), await listen(admin, '/api/live')];
  await member.say('/help');
  await expect.poll(() => admins.named('jobs')).not.toEqual([]);
  expect(own.named('jobs')).toEqual([]);
  for (const stream of [own, admins]) stream.close();
});
