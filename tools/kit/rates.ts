import { decimalMarkOf } from '../../src/language/amounts/decimal-mark.ts';
import type { Day } from '../../src/lib/dates.ts';
import type { Localizer } from '../../src/lib/localizer.ts';

/** Without marks between thousands, so that 1.085 and 1085 cannot be taken for each other. */
export const shownRate = (rate: string, date: Day, { locale, day }: Localizer): { rate: string; day: string } => ({
  rate: rate.replace('.', decimalMarkOf(locale)),
  day: day(date),
});
