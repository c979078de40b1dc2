import { expect, test } from 'vitest';
import { openTwice } from '../../support/platforms.ts';

const [here, there] = await openTwice();
// No window of this length ends while a test runs.
const AGES = 2 ** 42;

test('all processes count together, and no two get the same count', async () => {
  const counts = await Promise.all([here, there, here, there].map(({ limiter }) => limiter.count('a', AGES)));
  expect(counts.sort()).toEqual([1, 2, 3, 4]);
});

test('each key has its own count, and an amount of 0 only looks', async () => {
  expect(await here.limiter.count('b', AGES, 0)).toBe(0);
  expect(await here.limiter.count('b', AGES, 500)).toBe(500);
  expect(await there.limiter.count('b', AGES, 0)).toBe(500);
  expect(await there.limiter.count('c', AGES)).toBe(1);
});

test('a count starts again in the next window', async () => {
  await here.limiter.count('d', 200, 7);
  await expect.poll(() => there.limiter.count('d', 200, 0)).toBe(0);
});
