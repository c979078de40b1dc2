import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sampleText } from '../../support/samples.ts';
import { openReader } from './reader.ts';

const reader = openReader();
const read = reader.readLines;

describe('the date', () => {
  test.each([
    ['an American address', 'Sampletown, TX 75001', { locale: 'en-GB' }, '2026-03-04'],
    ['pounds', 'Paid £5.00', { locale: 'en-US' }, '2026-04-03'],
    ['another date on the page', 'Valid until 25/12/2026', { locale: 'en-US' }, '2026-04-03'],
    ['the locale, failing all else', '', { locale: 'id-ID' }, '2026-04-03'],
    ['a day that has not come yet', '', { locale: 'en-GB', today: '2026-03-10' }, '2026-03-04'],
  ])('takes its order from %s', async (_, clue, sender, date) => {
    const reading = await read(`Sample Shop ; 03/04/2026 ; Total  5.00 ; ${clue}`, sender);
    expect(reading.date).toBe(date);
    expect(reading.doubts).not.toContain('date');
  });

  test.each([
    ['Wed 03/04/2026', '2026-03-04'],
    ['Friday 03/04/2026', '2026-04-03'],
  ])('takes its order from the weekday in "%s"', async (printed, date) => {
    expect(await read(`Sample Shop ; ${printed} ; Total  5.00`)).toMatchObject({ date, doubts: [] });
  });

  test('is read as any locale writes it, in figures or in words', async () => {
    const days = fc.date({ min: new Date('2001-01-01'), max: new Date('2026-06-30'), noInvalidDate: true });
    const locales = fc.constantFrom('en-US', 'en-GB', 'id-ID', 'ms-MY', 'de-DE', 'fr-FR', 'es-ES', 'nl-NL', 'it-IT');
    const styles = fc.constantFrom('short', 'medium', 'long', 'full');
    const property = fc.asyncProperty(days, locales, styles, async (day, locale, dateStyle) => {
      const printed = day.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' });
      const { date } = await read(`Sample Shop ; ${printed} ; Total  5.00`, { locale });
      expect(date, printed).toBe(day.toISOString().slice(0, 10));
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test.each(['03/04/2026', '2027-01-15', '31/02/2026'])('%s is doubted', async (date) => {
    expect((await read(`Sample Shop ; ${date} ; Total  5.00`)).doubts).toContain('date');
  });

  test.each([
    'March 14, 2026',
    '14-Mar-26',
    "Mar14'26 10:42",
    '14th March 2026',
    '2026/03/14',
    '14.3.2026',
    '3/14/2610:42',
    '2026-03-14T10:42:00Z',
    'Sat 14MAR2026',
    'SatMar14,2026',
    '14 Harch 2026',
    '20260314 10:42',
    '004114/03/2026',
  ])('may be written %s', async (date) => expect((await reader.read(sampleText({ date }))).date).toBe('2026-03-14'));
});
