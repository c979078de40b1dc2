/** An e-invoice as a person reads one: its preview, and the text that search finds. */
import type { Localizer } from '../../lib/localizer.ts';
import { layOutTable } from '../files/layout.ts';
import type { EInvoice, TradeParty } from './syntax.ts';

type Cells = (string | null)[];

const table = (rows: Cells[]): string =>
  layOutTable(rows.map((row) => row.map((cell) => (cell ? [cell] : [])))).join('\n');
const withValue = (rows: Cells[]): Cells[] => rows.filter((row) => row.at(-1));
const block = (label: string, { name, address, taxIds }: TradeParty): string[] =>
  name ? [label, name, ...address.filter(Boolean), ...taxIds] : [];

export function printInvoice(invoice: EInvoice, { t, locale }: Localizer): string {
  const { kind, lines, sums, currency } = invoice;
  const [plain, money] = [0, 2].map(
    (minimumFractionDigits) => new Intl.NumberFormat(locale, { minimumFractionDigits, maximumFractionDigits: 6 }),
  );
  const figure = (text: string | null, style = money): string | null =>
    text && Number.isFinite(Number(text)) ? (style?.format(text as `${number}`) ?? text) : text;
  const sum = (label: string, text: string | null): Cells => [label, null, null, figure(text)];
  const ifAny = (text: string | null): string | null => (Number(text) ? text : null);

  const facts = withValue([
    [t('reading.number'), invoice.number],
    [t('reading.date'), invoice.date],
    [t('reading.due'), invoice.due],
    [t('reading.currency'), currency],
    [t('reading.refersTo'), invoice.cites.map(({ number }) => number).join(', ')],
    [t('reading.account'), invoice.accounts.join(', ')],
  ]).map(([label, value]) => `${label?.padEnd(16)}${value}`);
  const items = lines
    .filter(({ name, amount }) => name ?? amount)
    .map(({ name, quantity, price, amount }) => [name, figure(quantity, plain), figure(price), figure(amount)]);
  const header = [t('reading.item'), t('reading.quantity'), t('reading.price'), t('reading.amount')];
  const totals = withValue([
    ...invoice.charges.map(({ reason, amount }) => sum(reason ?? t('reading.charge'), amount)),
    sum(t('reading.net'), sums.net),
    ...invoice.taxes.map(({ rate, base, amount }) =>
      sum(t('reading.taxAtRate', { rate: figure(rate, plain) ?? 0, base: figure(base) ?? '' }), amount),
    ),
    sum(t('reading.tax'), invoice.taxes.length === 1 ? null : sums.tax),
    sum(t('reading.total', { currency: currency ?? '' }), sums.total),
    sum(t('reading.prepaid'), ifAny(sums.prepaid)),
    sum(t('reading.rounding'), ifAny(sums.rounding)),
    sum(t('reading.payable'), sums.payable === sums.total ? null : sums.payable),
  ]);
  return [
    t(`reading.kind.${kind}`).toLocaleUpperCase(locale),
    layOutTable([[block(t('reading.seller'), invoice.seller), block(t('reading.buyer'), invoice.buyer)]]).join('\n'),
    facts.join('\n'),
    table([...(items.length ? [header, ...items, [' ']] : []), ...totals]),
    ...invoice.notes,
  ]
    .filter(Boolean)
    .join('\n\n');
}
