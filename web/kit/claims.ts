import type { ClaimTotal } from '../../src/claims/claim.ts';
import type { Allowance } from '../../src/documents/document.ts';
import { money } from './format.ts';
import { locale, t } from './localizer.ts';

const UNITS = {
  mi: { name: 'claims.unit.mi', quantity: 'claims.quantity.mi', per: 'claims.per.mi' },
  km: { name: 'claims.unit.km', quantity: 'claims.quantity.km', per: 'claims.per.km' },
  day: { name: 'claims.unit.day', quantity: 'claims.quantity.day', per: 'claims.per.day' },
} as const;

export const sumOf = (totals: ClaimTotal[]): string =>
  totals.map(({ total, currency }) => money(total, currency)).join(' + ') || '—';

/** "42 miles × $0.70 a mile" */
export function workingOf({ quantity, unit, rate, per }: Allowance, currency: string): string {
  const price = t(UNITS[per].per, { rate: money(rate, currency) });
  return `${t(UNITS[unit].quantity, { count: Number(quantity) })} × ${price}`;
}

export const unitOptions = () => Object.entries(UNITS).map(([value, { name }]) => ({ value, label: t(name) }));

/** A distance or a rate as the person's locale writes it. Anything else goes on as typed, for the server to refuse. */
export function decimalOf(typed: string): string {
  const usesComma = (0.5).toLocaleString(locale.value).includes(',');
  const grouped = usesComma ? /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/ : /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
  const text = typed.trim();
  return (grouped.test(text) ? text.replaceAll(usesComma ? '.' : ',', '') : text).replace(',', '.');
}
