/** Made-up rates in the ECB's layouts. */
type Days = Record<string, Record<string, string>>;

export function ecbXml(days: Days): string {
  const cubes = Object.entries(days).map(([day, rates]) => {
    const inner = Object.entries(rates).map(([currency, rate]) => `<Cube currency='${currency}' rate='${rate}'/>`);
    return `<Cube time='${day}'>${inner.join('')}</Cube>`;
  });
  return `<?xml version="1.0"?>\n<gesmes:Envelope xmlns:gesmes="urn:sample"><Cube>${cubes.join('\n')}</Cube></gesmes:Envelope>\n`;
}

export function ecbCsv(days: Days): string {
  const currencies = [...new Set(Object.values(days).flatMap(Object.keys))];
  const rows = Object.entries(days).map(([day, rates]) => [day, ...currencies.map((code) => rates[code] ?? 'N/A')]);
  return [['Date', ...currencies], ...rows].map((cells) => `${cells.join()},\n`).join('');
}
