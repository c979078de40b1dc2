/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function cellOf(value: string | null): string {
  const text = /^[=+\-@\t\r]/.test(value ?? '') && !/^-\d+(\.\d+)?$/.test(value ?? '') ? `'${value}` : (value ?? '');
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const csvOf = (rows: (string | null)[][]): string =>
  rows.map((cells) => `${cells.map(cellOf).join(',')}\r\n`).join('');
