import type { FilledCell, NumberCell } from '../reading/workbook.ts';
import { clockOfSerial, timeText } from './serial.ts';

/** What a spreadsheet keeps of a number. Further digits in a fraction are the noise of binary arithmetic. */
const SIGNIFICANT_DIGITS = 15;
const TIDY = /^-?\d+(?:\.\d*[1-9])?$/;

/** A cell as a person reads it: dates as ISO 8601, and codes with the zeros that their format shows. */
export function textOf(cell: FilledCell): string {
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if ('fault' in cell) return cell.shown;
  const { shows, mask } = cell.format;
  if (shows === 'time' || shows === 'duration') return timeText(cell);
  const clock = shows === 'date' ? clockOfSerial(cell) : null;
  if (clock !== null)
    return new Date(clock)
      .toISOString()
      .replace('T', ' ')
      .replace(/( 00:00:00)?\.000Z$|Z$/, '');
  const digits = exactDigits(cell);
  return mask && /^\d+$/.test(digits) ? fillMask(mask, digits) : digits;
}

/** A number without exponent or noise, and with the decimals that its format shows: 45.5 as `0.00` is `45.50`. */
export function exactDigits({ digits, format }: NumberCell): string {
  const plain = TIDY.test(digits) && digits.length <= SIGNIFICANT_DIGITS ? digits : tidied(digits);
  if (!format.decimals) return plain;
  const pointed = plain.includes('.') ? plain : `${plain}.`;
  return pointed.padEnd(pointed.indexOf('.') + 1 + format.decimals, '0');
}

function tidied(digits: string): string {
  if (/^-?\d+$/.test(digits)) return digits;
  const number = Number(digits);
  const plain = withoutExponent(Number.isInteger(number) ? String(number) : number.toPrecision(SIGNIFICANT_DIGITS));
  return plain.includes('.') ? plain.replace(/\.?0*$/, '') : plain;
}

/** `1.5E+3` is `1500`, digit for digit. */
export function withoutExponent(number: string): string {
  if (!number.includes('e') && !number.includes('E')) return number;
  const [, sign, whole, fraction = '', exponent] = /^(-?)(\d+)(?:\.(\d*))?e([+-]?\d{1,3})$/i.exec(number) ?? [];
  if (!whole) return number;
  const point = whole.length + Number(exponent);
  const figures = '0'.repeat(Math.max(0, 1 - point)) + (whole + fraction).padEnd(point, '0');
  const cut = Math.max(point, 1);
  return sign + figures.slice(0, cut).replace(/^0+(?=\d)/, '') + (cut < figures.length ? `.${figures.slice(cut)}` : '');
}

function fillMask(mask: string, digits: string): string {
  const places = mask.replace(/[^0]/g, '').length;
  if (digits.length > places) return digits;
  const figures = [...digits.padStart(places, '0')];
  return mask.replace(/0/g, () => figures.shift() ?? '');
}
