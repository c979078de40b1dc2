import { open } from 'node:fs/promises';
import type { Plain, PlainType } from '../../records/schema.ts';
import { CURRENCY_FIELD, hasThreeDecimals, looksGrouped } from '../values/three-decimals.ts';
import type { SheetColumn, SheetWriter } from './xlsx.ts';

/** Without it, Excel reads UTF-8 as the Windows code page. */
const BYTE_ORDER_MARK = '\ufeff';

function fieldOf(type: PlainType, value: Plain, currency?: Plain): string {
  const text = String(value ?? '');
  // A zero rules out thousands. A decimal keeps its number of places, so it takes the zero in front.
  if (type === 'float' && looksGrouped(text)) return `${text}0`;
  if (type === 'decimal' && looksGrouped(text) && !hasThreeDecimals(currency)) return text.replace(/\d/, '0$&');
  // An apostrophe keeps a spreadsheet from running text as a formula. An import takes it off again.
  const guarded = type === 'string' && /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

export async function openCsvWriter(path: string, columns: SheetColumn[]): Promise<SheetWriter> {
  const file = await open(path, 'w');
  const currencyAt = columns.findIndex(({ key }) => key === CURRENCY_FIELD);
  let pending = `${BYTE_ORDER_MARK}${columns.map(({ header }) => fieldOf('string', header)).join()}\r\n`;

  async function drain(): Promise<void> {
    await file.appendFile(pending);
    pending = '';
  }

  return {
    drain,
    add(values) {
      pending += `${columns.map(({ type }, position) => fieldOf(type, values[position] ?? null, values[currencyAt])).join()}\r\n`;
    },
    close: () => drain().finally(() => file.close()),
  };
}
