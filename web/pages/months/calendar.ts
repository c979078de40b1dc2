import { locale } from '../../kit/localizer.ts';

const dayIn = (month: string, months: number, day: number): Date =>
  new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5, 7)) - 1 + months, day));

/** An address that names no month leads back to this one. */
export const monthFrom = (month: string, months: number): string =>
  (dayIn(month, months, 1).toJSON() ?? new Date().toJSON()).slice(0, 7);

export const daysIn = (month: string): { from: string; to: string } => ({
  from: `${month}-01`,
  to: dayIn(month, 1, 0).toJSON().slice(0, 10),
});

export const nameOfMonth = (month: string): string =>
  monthFrom(month, 0) === month
    ? dayIn(month, 0, 1).toLocaleDateString(locale.value, {
        calendar: 'gregory',
        month: 'long',
        year: 'numeric',
        timeZone: 'UTC',
      })
    : month;
