import { fold } from '../../lib/text.ts';

const LANGUAGES = ['en', 'id', 'ms', 'de', 'nl', 'fr', 'es', 'it', 'pt'];
/** Spellings that people use and the runtime's locale data lacks. */
const ALSO: [string, number][] = [
  ['sept', 9],
  ['agt', 8],
  ['ags', 8],
  ['nop', 11],
  ['mrz', 3],
];

const GREGORIAN = { timeZone: 'UTC', calendar: 'gregory' } as const;

export interface CalendarWords {
  months: Map<string, number>;
  weekdays: Set<string>;
}

export const wordOf = (text: string): string => fold(text).replaceAll('.', '');

/** The names of months and weekdays, long and short, in the common languages and the person's own. */
export function calendarWords(locale?: string | null): CalendarWords {
  const words: CalendarWords = { months: new Map(ALSO), weekdays: new Set() };
  for (const language of [...LANGUAGES, locale ?? 'en']) {
    for (const length of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(language, {
        weekday: length,
        day: 'numeric',
        month: length,
        ...GREGORIAN,
      });
      for (let month = 1; month <= 12; month++) {
        // These twelve days fall on every day of the week.
        for (const { type, value } of format.formatToParts(Date.UTC(2021, month - 1, 1))) {
          if (type === 'month') words.months.set(wordOf(value), month);
          if (type === 'weekday') words.weekdays.add(wordOf(value));
        }
      }
    }
  }
  return words;
}
