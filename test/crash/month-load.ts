import { expect } from 'vitest';
import type { Work } from './load.ts';
import { everyPage, insist } from './requests.ts';

const monthOf = (n: number): string => `${2001 + Math.floor(n / 12)}-${String((n % 12) + 1).padStart(2, '0')}`;
const isReopened = (n: number): boolean => n % 2 === 0;

/** Each piece is a month of its own: a typed rate, a foreign expense, the closing, and for every second one a reopening. */
export const closings = (): Work => ({
  async send(client, n) {
    const month = monthOf(n);
    await insist(() => client.post('/api/rates', { from: 'EUR', rate: '2', date: `${month}-05` }));
    const message = `paid €${n} to Sample Stationer on ${month}-05`;
    await insist(() => client.post('/api/chat-ingest?wait=true', { id: `closing${n}`, message }));
    await insist(() => client.post(`/api/months/${month}/close`, { force: true }));
    if (isReopened(n)) await insist(() => client.post(`/api/months/${month}/reopen`, { reason: 'Sample' }));
  },
  async check(client, count) {
    const audit = await everyPage(client, '/api/admin/audit', 'entries');
    for (let n = 1; n <= count; n++) {
      const month = monthOf(n);
      const { status, converted, history } = (await client.get(`/api/months/${month}`)).body;
      const { documents } = (await client.get(`/api/documents?from=${month}-05&to=${month}-05`)).body;
      expect([status, converted.total]).toEqual([isReopened(n) ? 'open' : 'closed', `${2 * n}.00`]);
      expect(documents.map(({ sealed = false }) => sealed)).toEqual([!isReopened(n)]);
      expect(history).toHaveLength(isReopened(n) ? 2 : 1);
      expect(audit.filter(({ subject }) => subject.startsWith(month))).toHaveLength(history.length);
    }
  },
});
