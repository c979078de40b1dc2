import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cast } from '../../src/records/values.ts';
import { readNumber, writeAmount } from '../../web/kit/amounts.ts';
import { readMoment, writeMoment } from '../../web/pages/records/form/notation.ts';

test.each([
  ['1,250.75', 'en-US', '1250.75'],
  ['1.250,75', 'id-ID', '1250.75'],
  ['50.000', 'id-ID', '50000'],
  ['0.500', 'id-ID', '0.500'],
  ['12,5', 'en-US', '12.5'],
  ['1.250,75', 'en-US', undefined],
  ['1,25,0', 'en-US', undefined],
])('"%s" typed in %s is %s', (typed, locale, expected) => {
  expect(cast('decimal', readNumber(typed, locale))).toBe(expected);
});

test('a number reads back as it was written', () => {
  const numbers = fc.stringMatching(/^-?[1-9]\d{0,8}(\.\d{1,4})?$/);
  const property = fc.property(numbers, fc.constantFrom('en-US', 'id-ID', 'fr-FR'), (number, locale) => {
    expect(readNumber(writeAmount(number, locale), locale)).toBe(number);
  });
  fc.assert(property, { seed: 1 });
});

test("a moment shows again as it was typed, on either side of a change of the zone's clocks", () => {
  const days = fc.date({ min: new Date('2026-03-07'), max: new Date('2026-03-31'), noInvalidDate: true });
  const property = fc.property(
    days,
    fc.constantFrom('America/New_York', 'Europe/Berlin', 'Asia/Kathmandu'),
    (at, zone) => {
      const shown = writeMoment(at.getTime(), zone);
      expect(writeMoment(readMoment(shown, zone), zone)).toBe(shown);
    },
  );
  fc.assert(property, { seed: 1 });
});
