/** Cron expressions as people choose and read them. */
import { locale, t } from '../../kit/localizer.ts';

export type Repeat = 'hourly' | 'daily' | 'weekdays' | 'weekly' | 'monthly';

export interface Schedule {
  repeat: Repeat;
  /** `HH:MM` */
  time: string;
  /** From 0, which is Sunday. */
  weekday: number;
  /** Of the month. `L` is its last. */
  day: string;
}

const WEEKDAYS = ['SUN', 'MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT'];
export const USUAL_SCHEDULE: Schedule = { repeat: 'weekly', time: '08:00', weekday: 1, day: '1' };

export function cronOf({ repeat, time, weekday, day }: Schedule): string {
  const [hour, minute] = time.split(':').map(Number);
  const days = { daily: '* * *', weekdays: '* * MON-FRI', weekly: `* * ${WEEKDAYS[weekday]}`, monthly: `${day} * *` };
  return repeat === 'hourly' ? '0 * * * *' : `${minute} ${hour} ${days[repeat]}`;
}

/** Null for an expression that says more than a `Schedule` can. */
export function scheduleOf(cron: string): Schedule | null {
  const text = cron.trim().toUpperCase().replace(/\s+/g, ' ');
  if (text === '0 * * * *') return { ...USUAL_SCHEDULE, repeat: 'hourly' };
  const [, minute, hour = '', day = '', week = ''] =
    /^([0-5]?\d) ([01]?\d|2[0-3]) (\*|L|\d\d?) \* (\S+)$/.exec(text) ?? [];
  if (!minute) return null;
  const timed = { ...USUAL_SCHEDULE, time: `${hour.padStart(2, '0')}:${minute.padStart(2, '0')}` };
  if (week === '*') return day === '*' ? { ...timed, repeat: 'daily' } : { ...timed, repeat: 'monthly', day };
  if (day !== '*') return null;
  if (week === 'MON-FRI' || week === '1-5') return { ...timed, repeat: 'weekdays' };
  const weekday = /^[0-7]$/.test(week) ? Number(week) % 7 : WEEKDAYS.indexOf(week);
  return weekday < 0 ? null : { ...timed, weekday };
}

/** The first of January 2023 was a Sunday. */
export const weekdayName = (weekday: number): string =>
  new Date(Date.UTC(2023, 0, 1 + weekday)).toLocaleDateString(locale.value, { weekday: 'long', timeZone: 'UTC' });

/** "Every Monday at 8:00 AM" */
export function describeSchedule(cron: string): string {
  const schedule = scheduleOf(cron);
  if (!schedule) return t('workflows.schedule.ownTimes', { cron });
  const { repeat, weekday, day } = schedule;
  const at = new Date(`2023-01-01T${schedule.time}Z`);
  const time = at.toLocaleTimeString(locale.value, { timeStyle: 'short', timeZone: 'UTC' });
  if (repeat === 'hourly') return t('workflows.repeat.hourly');
  if (repeat === 'weekly') return t('workflows.schedule.weekly', { weekday: weekdayName(weekday), time });
  if (repeat === 'daily') return t('workflows.schedule.daily', { time });
  if (repeat === 'weekdays') return t('workflows.schedule.weekdays', { time });
  return day === 'L' ? t('workflows.schedule.monthEnd', { time }) : t('workflows.schedule.monthly', { day, time });
}
