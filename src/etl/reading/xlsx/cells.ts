import { phrase } from '../../../lib/localizer.ts';
import type { NumberFormat } from '../number-format.ts';
import { damaged } from '../refusals.ts';
import { type Cell, errorCell, type FaultyCell } from '../workbook.ts';
import type { StringTable } from './string-table.ts';
import { decodeEscapes } from './xml.ts';

/** What the cells of every sheet refer to. */
export interface Lookups {
  strings: StringTable;
  /** By style number. */
  formats: NumberFormat[];
  general: NumberFormat;
}

export const UNCALCULATED: FaultyCell = {
  shown: '=…',
  fault: phrase('sheets.noResult'),
};

/** A cell from its `t` and `s` attributes and the text of its `<v>`. */
export function cellOf(lookups: Lookups, type: string | undefined, style: string | undefined, value: string): Cell {
  if (value === '') return undefined;
  switch (type) {
    case undefined:
    case 'n':
      return { digits: value, format: lookups.formats[style ? Number(style) : 0] ?? lookups.general };
    case 's':
      return sharedString(lookups, value);
    case 'b':
      return value === '1' || value === 'true';
    case 'e':
      return errorCell(value);
    case 'd':
      return tidyIsoDate(value);
    default:
      return decodeEscapes(value);
  }
}

function sharedString({ strings }: Lookups, index: string): Cell {
  const text = strings.at(Number(index));
  if (text === undefined) throw damaged('a cell points at a text that is not there');
  return text || undefined;
}

/** Strict workbooks store dates as ISO 8601. They stay text, spelled as other date cells are shown. */
export function tidyIsoDate(iso: string): string {
  return iso
    .replace(/(?<=(^|T)\d\d:\d\d)$/, ':00')
    .replace(/(T00:00:00)?(\.0+)?$/, '')
    .replace('T', ' ');
}

/** The column of a reference, from 0: `C7` is 2. */
export function columnIndexOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}
