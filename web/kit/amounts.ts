/** Amounts in input fields, with the marks of the person's locale. No digit passes through a float. */

const decimalMark = (locale: string): ',' | '.' =>
  (1.5).toLocaleString(locale, { numberingSystem: 'latn' }).includes(',') ? ',' : '.';

function mostDecimals(currency: string): number {
  const format = new Intl.NumberFormat('en', { style: 'currency', currency });
  return Math.max(2, format.resolvedOptions().maximumFractionDigits ?? 0);
}

/** `writeAmount('1234.50', 'id-ID')` is "1234,50". */
export const writeAmount = (amount: string, locale: string): string => amount.replace('.', decimalMark(locale));

/**
 * `readAmount('50.000', 'id-ID', 'IDR')` is "50000". Null for what is no amount, and for what could be taken two ways:
 * in English, "50.000" rupiah is neither fifty nor fifty thousand.
 */
export function readAmount(typed: string, locale: string, currency: string): string | null {
  const decimal = decimalMark(locale);
  const group = decimal === ',' ? '.' : ',';
  const whole = `\\d+|[1-9]\\d{0,2}(?:(?:[${group} '’]\\d{2,3})*[${group} '’]\\d{3})`;
  const shapes = [
    `^(-?)(${whole})(?:[${decimal}](\\d{1,${mostDecimals(currency)}}))?$`,
    // The other mark before one or two digits can only be a decimal mark too. Some keypads have no other.
    `^(-?)(\\d+)[${group}](\\d{1,2})$`,
  ];
  const text = typed.trim().replace(/\s/g, ' ').replace('−', '-');
  const [, sign, digits, fraction] = shapes.map((shape) => text.match(shape)).find(Boolean) ?? [];
  if (!digits) return null;
  return `${sign}${digits.replace(/\D/g, '')}${fraction ? `.${fraction}` : ''}`;
}

/** `readNumber('1.250,75', 'id-ID')` is "1250.75". What is no number comes back as one that the server will refuse. */
export function readNumber(typed: string, locale: string): string {
  const decimal = decimalMark(locale);
  const group = decimal === ',' ? '.' : ',';
  const isGrouped = new RegExp(`^-?[1-9]\\d{0,2}([${group}]\\d{3})+([${decimal}]\\d+)?$`).test(typed);
  return (isGrouped ? typed.replaceAll(group, '') : typed).replace(',', '.');
}
