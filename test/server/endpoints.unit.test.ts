import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('every file of routes has its line in server/http/endpoints.ts', () => {
  const listed = readFileSync('server/http/endpoints.ts', 'utf8');
  expect(readdirSync('server/routes').filter((file) => !listed.includes(`'../routes/${file}'`))).toEqual([]);
});
