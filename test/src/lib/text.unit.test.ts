import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codePart } from '../../../src/lib/text.ts';

test('a part of a call code spells every Latin letter plainly', () => {
  expect(['Łódź Taxi', 'Smørrebrød', 'Straße 7', 'Đà Nẵng'].map(codePart)).toEqual([
    'LODZTAXI',
    'SMORREBROD',
    'STRASSE7',
    'DANANG',
  ]);
});

test('a part of a call code holds upper-case letters and digits alone', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => void expect(codePart(text)).toMatch(/^[A-Z0-9]*$/)),
    { seed: 1 },
  );
});
