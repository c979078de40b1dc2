import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays, dayIn, dayOf, writesDayFirst } from '../../../src/lib/dates.ts';

const seeded = { seed: 1, numRuns: 500 };
const moment = fc.date({ min: new Date('1990-01-01'), max: new Date('2090-01-01'), noInvalidDate: true });

test("a zone's day follows its offset", () => {
  fc.assert(
    fc.property(moment, (at) => {
      expect(dayIn('Asia/Jakarta', at.toISOString())).toBe(new Date(+at + 7 * 3_600_000).toISOString().slice(0, 10));
    }),
    seeded,
  );
});

test('adding days and taking them away again gives a real day, and the same one', () => {
  fc.assert(
    fc.property(moment, fc.integer({ min: -4000, max: 4000 }), (at, days) => {
      const day = at.toISOString().slice(0, 10);
      const later = addDays(day, days);
      expect(dayOf(...later.split('-').map(Number))).toBe(later);
      expect(addDays(later, -days)).toBe(day);
    }),
    seeded,
  );
});

test('a day that the calendar lacks is null', () => {
  expect([dayOf(2025, 2, 29), dayOf(2026, 13, 1), dayOf(2026, 4, 31), dayOf(26, 1, 1)]).toEqual([
    null,
    null,
    null,
    null,
  ]);
  expect(dayOf(2024, 2, 29)).toBe('2024-02-29');
});

test('the locale says whether the day or the month comes first', () => {
  expect(['en-US', 'en-GB', 'id-ID', 'de-DE'].map(writesDayFirst)).toEqual([false, true, true, true]);
});
