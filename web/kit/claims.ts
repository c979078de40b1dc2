import type { Allowance } from '../../src/documents/document.ts';
import { money } from './format.ts';
import { t } from './localizer.ts';

const UNITS = {
  mi: { name: 'claims.unit.mi', quantity: 'claims.quantity.mi', per: 'claims.per.mi' },
  km: { name: 'claims.unit.km', quantity: 'claims.quantity.km', per: 'claims.per.km' },
  day: { name: 'claims.unit.day', quantity: 'claims.quantity.day', per: 'claims.per.day' },
} as const;

/** "42 miles × $0.70 a mile" */
export function workingOf({ quantity, unit, rate, per }: Allowance, currency: string): string {
  const price = t(UNITS[per].per, { rate: money(rate, currency) });
  return `${t(UNITS[unit].quantity, { count: Number(quantity) })} × ${price}`;
}

export const unitOptions = () => Object.entries(UNITS).map(([value, { name }]) => ({ value, label: t(name) }));
