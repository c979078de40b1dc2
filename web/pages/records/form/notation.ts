/** Numbers and moments as the person types them, and back. */

import { decimalMark } from '../../../kit/amounts.ts';

export const writeNumber = (number: string, locale: string): string => number.replace('.', decimalMark(locale));

/** `readNumber('1.250,75', 'id-ID')` is "1250.75". What is no number comes back as one that the server will refuse. */
export function readNumber(typed: string, locale: string): string {
  const decimal = decimalMark(locale);
  const group = decimal === ',' ? '.' : ',';
  const isGrouped = new RegExp(`^-?[1-9]\\d{0,2}([${group}]\\d{3})+([${decimal}]\\d+)?$`).test(typed);
  return (isGrouped ? typed.replaceAll(group, '') : typed).replace(',', '.');
}

/** What a clock in the zone shows, as a `datetime-local` input holds it. */
export function writeMoment(instant: string | number, timeZone: string): string {
  return new Date(instant).toLocaleString('sv-SE', { timeZone }).replace(' ', 'T');
}

export function readMoment(shown: string, timeZone: string): string {
  const asUtc = Date.parse(`${shown}Z`);
  if (Number.isNaN(asUtc)) return shown;
  const offsetAt = (time: number): number => Date.parse(`${writeMoment(time, timeZone)}Z`) - time;
  // Twice, since the first guess may lie across a change of the clocks.
  return new Date(asUtc - offsetAt(asUtc - offsetAt(asUtc))).toISOString();
}
