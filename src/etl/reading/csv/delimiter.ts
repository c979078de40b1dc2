const CANDIDATES = [',', ';', '\t', '|'];
const SAMPLE_LINES = 60;

/** Excel's own way for a file to name its delimiter. */
export const DECLARATION = /^"?sep=(.)"?[^\w\r\n]*(?=[\r\n])/i;

/**
 * The delimiter that splits some line into the most known headings. Failing that, the one that gives the most lines
 * the same number of fields: headings come first because decimal commas split lines evenly too.
 */
export function detectDelimiter(sample: string, isHeading: (text: string) => boolean = () => false): string {
  const declared = DECLARATION.exec(sample)?.[1];
  if (declared) return declared;
  const lines = sample.split(/[\r\n]+/, SAMPLE_LINES);
  const ranked = CANDIDATES.map((delimiter) => ({
    delimiter,
    headings: Math.max(...lines.map((line) => line.split(delimiter).filter(isHeading).length)),
    ...commonWidth(sample, delimiter),
  })).sort((a, b) => b.headings - a.headings || b.lines - a.lines || b.width - a.width);
  const [best] = ranked;
  // A file of one column has no delimiter, and its commas belong to its values.
  const isOneColumn = best?.headings === 1 && isHeading(lines[0] ?? '') && !/[,;\t|]/.test(lines[0] ?? '');
  return isOneColumn ? '\t' : (best?.delimiter ?? ',');
}

/** The number of fields that most lines have, and how many lines have it. */
export function commonWidth(sample: string, delimiter: string): { width: number; lines: number } {
  const unquoted = sample.replace(/(?<=^|[,;\t|])"[^"]*(?:""[^"]*)*"/gm, '');
  const counts = new Map<number, number>();
  for (const line of unquoted.split(/[\r\n]+/, SAMPLE_LINES)) {
    const width = line.split(delimiter).length;
    if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  }
  const [width, lines] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  return { width, lines };
}
