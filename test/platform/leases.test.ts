import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createLeases } from '../../src/platform/leases.ts';
import { type Office, openOffice } from '../support/office.ts';

let office: Office;
beforeAll(async () => {
  office = await openOffice();
});
afterAll(() => office.close());

function contend(name: string, { store = office.app.store, termMs = 10_000 } = {}) {
  const contender = { working: false };
  const stop = createLeases({ store, log: office.app.log }, termMs).hold(name, async (signal) => {
    contender.working = true;
    await new Promise((resolve) => signal.addEventListener('abort', resolve));
    contender.working = false;
  });
  onTestFinished(stop);
  return Object.assign(contender, { stop });
}

test('of many contenders one works at a time, and the next starts when it stops', async () => {
  const contenders = Array.from({ length: 3 }, () => contend('shared'));
  for (const _ of contenders) {
    await expect.poll(() => contenders.some(({ working }) => working)).toBe(true);
    const working = contenders.filter((contender) => contender.working);
    expect(working).toHaveLength(1);
    await working[0].stop();
  }
  expect(await createLeases(office.app).isHeld('shared')).toBe(false);
});

test('a holder that is cut off from the store stops before another starts', async () => {
  let isCutOff = false;
  const leases = office.app.store.collection({ name: 'leases' });
  const get = (id: string) => (isCutOff ? Promise.reject(new Error('No answer')) : leases.get(id));
  const first = contend('cut', { store: { collection: () => ({ ...leases, get }) }, termMs: 1000 });
  await expect.poll(() => first.working).toBe(true);
  isCutOff = true;
  const second = contend('cut');
  await expect.poll(() => second.working).toBe(true);
  expect(first.working).toBe(false);
});
