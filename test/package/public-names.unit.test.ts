import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { publicNames } from './public-names/list.ts';

const released = readFileSync('test/fixtures/public-names-0.1.0.txt', 'utf8').trim().split('\n');

/** Stored fields that a tested migration moves, with the place where each must be now. */
const MIGRATED: Record<string, Record<string, string>> = {
  'collection documents': { 'due.search': 'unseen.search', 'due.workflows': 'unseen.workflows' },
};

test('no released route, field, tool, command, flag, setting, export or member of App is gone', async () => {
  const current = await publicNames(process.cwd());
  const gone = released.flatMap((line) => {
    const [owner, names] = line.split(':');
    if (!current[owner]) return [owner];
    const isGone = (name: string): boolean => !current[owner].includes(MIGRATED[owner]?.[name] ?? name);
    return names.split(' ').flatMap((name) => (name && isGone(name) ? `${owner}: ${name}` : []));
  });
  expect(gone, 'A renamed member of App stays reachable in server/old-names.ts').toEqual([]);
});
