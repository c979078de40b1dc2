const EURO_AREA = 'AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK';

// Many people browse in American English wherever they live, so the clock is the better witness.
const CURRENCY_BY_ZONE: [RegExp, string][] = [
  [/Jakarta|Pontianak|Makassar|Jayapura/, 'IDR'],
  [/Kuala_Lumpur|Kuching/, 'MYR'],
  [/Singapore/, 'SGD'],
  [/Manila/, 'PHP'],
  [/Kolkata|Calcutta/, 'INR'],
  [/Tokyo/, 'JPY'],
  [/^Australia/, 'AUD'],
  [/Auckland/, 'NZD'],
  [/Europe\/London/, 'GBP'],
  [/Zurich/, 'CHF'],
  [/Amsterdam|Athens|Berlin|Brussels|Dublin|Helsinki|Lisbon|Madrid|Paris|Rome|Vienna/, 'EUR'],
  [/Toronto|Vancouver|Edmonton|Winnipeg|Halifax/, 'CAD'],
];

/** A first guess, which the person can change. A national currency's code begins with that of its country. */
export function guessCurrency(locale: string, timeZone: string): string {
  const byZone = CURRENCY_BY_ZONE.find(([zones]) => zones.test(timeZone));
  if (byZone) return byZone[1];
  const { region = 'US' } = new Intl.Locale(locale).maximize();
  if (EURO_AREA.includes(region)) return 'EUR';
  // Of a country's codes, past and present, the one in use is the one that has a symbol there.
  const hasSymbol = (currency: string): boolean =>
    !new Intl.NumberFormat(locale, { style: 'currency', currency }).format(1).includes(currency);
  const national = Intl.supportedValuesOf('currency').filter((code) => code.startsWith(region));
  return national.find(hasSymbol) ?? (national.length === 1 ? national[0] : undefined) ?? 'USD';
}
