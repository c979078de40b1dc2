/** What a cell's number format says about its value. */
export interface NumberFormat {
  shows: 'number' | 'date' | 'time' | 'duration';
  /** A format of zeros alone, such as `00000` or `000-000`, which is how codes keep their leading zeros. */
  mask: string | null;
  /** The decimals that are always shown. */
  decimals: number;
  /** The text shown beside the number, such as a currency sign. */
  unit: string;
  /** Days count from 1904, as in old Mac workbooks. */
  from1904: boolean;
}

const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);

// Formats that a workbook names by number alone (ECMA-376, 18.8.30), each standing for all that are read alike.
const BUILT_IN: [string, number[]][] = [
  ['0.00', [2, 4, 7, 8, 39, 40, 43, 44]],
  ['yyyy-mm-dd', [...range(14, 17), 22, ...range(27, 31), 36, ...range(50, 54), 57, 58, ...range(71, 74), 77, 81]],
  ['h:mm:ss', [...range(18, 21), ...range(32, 35), 45, 47, 55, 56, 75, 76, 78, 80]],
  ['[h]:mm:ss', [46, 79]],
];

export function builtInFormatCode(id: number): string {
  return BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? 'General';
}

const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi;

export function numberFormatOf(code: string, from1904: boolean): NumberFormat {
  const [symbols = ''] = code.replace(LITERALS, '').toLowerCase().split(';');
  const mask = code.replace(/["\\]/g, '');
  return {
    shows: whatItShows(symbols),
    mask: /^0[0 -]*0$/.test(mask) ? mask : null,
    decimals: /[%e]/.test(symbols) ? 0 : (/\.(0+)/.exec(symbols)?.[1]?.length ?? 0),
    unit: code.replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|_.|["\\]/g, '$1'),
    from1904,
  };
}

function whatItShows(symbols: string): NumberFormat['shows'] {
  if (symbols.includes('[')) return 'duration';
  // Digit places make it a number with an unquoted unit. A time's fraction of a second is the exception.
  if (/[0#?]/.test(symbols.replace(/s\.0+/, 's'))) return 'number';
  if (/[dy]/.test(symbols)) return 'date';
  if (/[hs]/.test(symbols)) return 'time';
  return symbols.includes('m') ? 'date' : 'number';
}
