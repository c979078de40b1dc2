import type { Attributes } from '../../../lib/xml.ts';
import { numberFormatOf } from '../number-format.ts';
import { type Cell, errorCell } from '../workbook.ts';
import { tidyIsoDate, UNCALCULATED } from '../xlsx/cells.ts';

const GENERAL = numberFormatOf('General', false);

/** `shown` is the cell's text as the program showed it, which tells a code's leading zeros and a currency's sign. */
export function cellOf(attributes: Attributes, shown: string): Cell {
  const { 'office:value': digits, 'office:currency': currency, 'office:value-type': type } = attributes;
  if (attributes['calcext:value-type'] === 'error') return errorCell(shown);
  if (digits && type !== 'string') {
    const code = /^0\d+$/.test(shown)
      ? '0'.repeat(shown.length)
      : type === 'percentage'
        ? '0%'
        : currency && `"${currency}"General`;
    return { digits, format: code ? numberFormatOf(code, false) : GENERAL };
  }
  if (type === 'date') return tidyIsoDate(attributes['office:date-value'] ?? shown);
  if (type === 'boolean') return attributes['office:boolean-value'] === 'true';
  if (!shown && !type && attributes['table:formula']) return UNCALCULATED;
  return shown || undefined;
}
