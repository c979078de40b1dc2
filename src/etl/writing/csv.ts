import { open } from 'node:fs/promises';
import type { Plain, PlainType } from '../../records/schema.ts';
import type { SheetColumn, SheetWriter } from './xlsx.ts';

/** Without it, Excel reads UTF-8 as the Windows code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** Where people write 1.234 for a thousand and more, this would be read as that. */
const LOOKS_GROUPED = /^-?[1-9]\d{0,2}\.\d{3}$/;

function fieldOf(type: PlainType, value: Plain): string {
  const text = String(value ?? '');
  if (type !== 'string' && LOOKS_GROUPED.test(text)) return text + (type === 'float' ? '0' : 'E0');
  // An apostrophe keeps a spreadsheet from running text as a formula. An import takes it off again.
  const guarded = type === 'string' && /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

export async function openCsvWriter(path: string, columns: SheetColumn[]): Promise<SheetWriter> {
  const file = await open(path, 'w');
  let pending = `${BYTE_ORDER_MARK}${columns.map(({ header }) => fieldOf('string', header)).join()}\r\n`;

  async function drain(): Promise<void> {
    await file.appendFile(pending);
    pending = '';
  }

  return {
    drain,
    add(values) {
      pending += `${columns.map(({ type }, position) => fieldOf(type, values[position] ?? null)).join()}\r\n`;
    },
    close: () => drain().finally(() => file.close()),
  };
}
