import { anyOf } from '../patterns.ts';

const MONTHS = [
  'january jan januari',
  'february feb februari pebruari',
  'march mar maret',
  'april apr',
  'may mei',
  'june jun juni',
  'july jul juli',
  'august aug agustus agu agt ags agst',
  'september sep sept',
  'october oct oktober okt',
  'november nov nopember',
  'december dec desember des',
].map((names) => names.split(' '));

const WEEKDAYS = [
  'sunday sun minggu ahad',
  'monday mon senin',
  'tuesday tue tues selasa',
  'wednesday wed rabu',
  'thursday thu thur thurs kamis',
  "friday fri jumat jum'at",
  'saturday sat sabtu',
].map((names) => names.split(' '));

/** A pattern for a month's name in English or Indonesian, whole or short. */
export const MONTH = anyOf(MONTHS.flat());
export const WEEKDAY = anyOf(WEEKDAYS.flat());

/** January is 1, and a word that is no month 0. */
export const monthOf = (name: string): number => MONTHS.findIndex((names) => names.includes(name.toLowerCase())) + 1;

/** Sunday is 0. */
export const weekdayOf = (name: string): number => WEEKDAYS.findIndex((names) => names.includes(name.toLowerCase()));
