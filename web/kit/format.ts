/** Figures, amounts and times, as the person's locale writes them. */
import { locale } from './localizer.ts';
import { me } from './session.ts';

export const count = (value: number): string => value.toLocaleString(locale.value);

/** Formats the decimal string itself, so that no digit passes through a float. It matches what the bot writes. */
export function money(amount: string, currency: string): string {
  const fraction = amount.split('.')[1] ?? '';
  const isWhole = /^(IDR|HUF|COP|PKR|TWD)$/.test(currency) && !/[1-9]/.test(fraction);
  const digits = isWhole ? 0 : fraction.length;
  const exact = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return new Intl.NumberFormat(locale.value, { style: 'currency', currency, ...exact })
    .format(amount as `${number}`)
    .replace(/Rp\s/, 'Rp');
}

/** "$12.00 + Rp50.000": currencies stand side by side, and are never added. */
export const moneyList = (totals: { total: string; currency: string }[]): string =>
  totals.map(({ total, currency }) => money(total, currency)).join(' + ') || '—';

const DAY = { calendar: 'gregory', year: 'numeric', month: 'short', day: 'numeric' } as const;

/** A calendar day (`YYYY-MM-DD`), which is the same in every zone. */
export const day = (value: string): string =>
  new Date(value).toLocaleDateString(locale.value, { ...DAY, timeZone: 'UTC' });

/** The day on which an instant falls in the person's zone. */
export const dayOfInstant = (at: string): string =>
  new Date(at).toLocaleDateString(locale.value, { ...DAY, timeZone: me.value?.timeZone });

/** The person's day, as `YYYY-MM-DD`. */
export const today = (): string => new Date().toLocaleDateString('sv', { timeZone: me.value?.timeZone });

export const clock = (at: string): string =>
  new Date(at).toLocaleTimeString(locale.value, { timeStyle: 'short', timeZone: me.value?.timeZone });

export const instant = (at: string): string => `${dayOfInstant(at)}, ${clock(at)}`;

export function fileSize(bytes: number): string {
  const [size, unit] = bytes < 1024 ** 2 ? [Math.ceil(bytes / 1024), 'KB'] : [bytes / 1024 ** 2, 'MB'];
  return `${size.toLocaleString(locale.value, { maximumFractionDigits: 1 })} ${unit}`;
}
