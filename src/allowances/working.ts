import type { Allowance } from '../documents/document.ts';
import type { Localizer } from '../lib/localizer.ts';

/** A rate may have more decimals than its currency, and none may be rounded away. */
export const formatRate = (rate: string, currency: string, locale: string): string =>
  new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    maximumFractionDigits: 6,
    trailingZeroDisplay: 'stripIfInteger',
  })
    .format(rate as `${number}`)
    .replace(/Rp\s/, 'Rp');

/** "42 mi × $0.70 a mile" */
export function workingOf(
  { quantity, unit, rate, per }: Allowance,
  currency: string,
  { t, locale }: Localizer,
): string {
  return t('claims.working', {
    quantity: t(`claims.quantity.${unit}`, { count: Number(quantity) }),
    rate: t(`claims.per.${per}`, { rate: formatRate(rate, currency, locale) }),
  });
}
