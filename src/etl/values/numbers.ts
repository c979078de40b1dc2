import { isCurrency } from '../../lib/money.ts';
import { withoutExponent } from './text.ts';

/** What a text means under each of a column's two possible conventions. Null where it breaks that one. */
export type Readings<T> = readonly [T | null, T | null];

const NEITHER: Readings<string> = [null, null];
const WHOLE = /^-?(?:0|[1-9]\d*)$/;
const USUAL = /^-?(?:0|[1-9]\d*)\.(?:\d\d?|\d{4,})$/;
const CURRENCY_MARK = /[A-Z]{0,2}\p{Sc}|[A-Z]{3}|[Rr][Pp]\.?|RM|kr\.?|zł|Kč|Ft/u;
const SIGNED = /^(?:\+?([^-+()]+)|-([^-+()]+)|([^-+()]+)-|\(([^-+()]+)\))$/;

/** Groups of three, or India's twos before the last three, all parted by the same mark. */
const notation = (group: string, point: string): RegExp =>
  new RegExp(`^(\\d*|[1-9]\\d{0,2}([${group}' ])(?:(?:\\d{3}\\2)*|(?:\\d\\d\\2)+)\\d{3})(?:[${point}](\\d+))?$`);
const WITH_POINT = notation(',', '.');
const WITH_COMMA = notation('.', ',');

/** The currency sign or code that stands with an amount, such as `€` or `USD`. */
export function currencyMarkIn(text: string): string | null {
  const mark = CURRENCY_MARK.exec(text)?.[0] ?? null;
  return mark && /^[A-Z]{3}$/.test(mark) && !isCurrency(mark) ? null : mark;
}

/**
 * A written number as a plain decimal: first with a decimal point, then with a decimal comma.
 * A character that is not understood makes it no number. Nothing is stripped in the hope that the rest is right.
 *
 * @example readNumber('(1.234)') // ['-1.234', '-1234']
 */
export function readNumber(written: string): Readings<string> {
  if (WHOLE.test(written)) return [written, written];
  if (USUAL.test(written)) return [written, null];
  const mark = currencyMarkIn(written);
  if (mark && /\d/.test(written.slice(0, written.indexOf(mark))) && /\d/.test(written.slice(written.indexOf(mark)))) {
    return NEITHER;
  }
  const text = (mark ? written.replace(mark, '') : written)
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'")
    .trim()
    .replace(/(?<=\d)[.,]-{1,2}$/, '');
  const [, mantissa = text, exponent = ''] = /^(.*\d)(e[+-]?\d{1,3}| ?%)$/i.exec(text) ?? [];
  const [, positive, ...negatives] = SIGNED.exec(mantissa) ?? [];
  const figures = (positive ?? negatives.find(Boolean))?.trim();
  if (!figures) return NEITHER;

  const read = (pattern: RegExp): string | null => {
    const [matched, whole = '', group, fraction] = pattern.exec(figures) ?? [];
    if (!matched || (group && /^e/i.test(exponent))) return null;
    const digits = (whole.replace(/\D/g, '').replace(/^0+/, '') || '0') + (fraction ? `.${fraction}` : '');
    return withoutExponent((positive ? '' : '-') + digits + (exponent.endsWith('%') ? 'e-2' : exponent));
  };
  return [read(WITH_POINT), read(WITH_COMMA)];
}
