export function percentile(samples: number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? Number.NaN;
}

export const median = (samples: number[]): number => percentile(samples, 0.5);

export async function timeMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Prints rows as a Markdown table, with numbers to three significant digits. */
export function printTable(rows: Record<string, string | number>[]): void {
  const headers = Object.keys(rows[0] ?? {});
  const show = (cell: string | number | undefined): string =>
    typeof cell === 'number' ? cell.toLocaleString('en-US', { maximumSignificantDigits: 3 }) : (cell ?? '');
  const lines = [headers, headers.map(() => '---'), ...rows.map((row) => headers.map((header) => show(row[header])))];
  console.log(`${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}
