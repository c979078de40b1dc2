/** Days. In a phrase, {count}, {nth}, {month} and {weekday} stand for a value. */
export default {
  /** Plain words. January is 1, and Sunday is 0. */
  months: {
    1: 'january, jan',
    2: 'february, feb',
    3: 'march, mar',
    4: 'april, apr',
    5: 'may',
    6: 'june, jun',
    7: 'july, jul',
    8: 'august, aug',
    9: 'september, sep, sept',
    10: 'october, oct',
    11: 'november, nov',
    12: 'december, dec',
  },
  weekdays: {
    0: 'sunday, sun',
    1: 'monday, mon',
    2: 'tuesday, tue, tues',
    3: 'wednesday, wed',
    4: 'thursday, thu, thur, thurs',
    5: 'friday, fri',
    6: 'saturday, sat',
  },
  /** Short forms that are read on paper and in sheets, but mean something else in a chat. */
  printedMonths: {
    3: 'mrt, mrz',
  },
  on: 'on, dated',
  beforeWeekday: '',
  beforeNth: 'the',
  afterNth: 'st, nd, rd, th',
  ofMonth: 'of',
  partOfDay: 'morning, afternoon, evening, night',
  ago: 'ago, back',
  /** Joined to a unit, it means one of them. */
  onePrefix: '',
  dayUnit: 'days?',
  weekUnit: 'weeks?',
  dayOfMonth: '(?:on )?the {nth}{afterNth}(?! (?:floor|time|street|st|ave))',
  twoDaysAgo: '(?:the )?day before yesterday',
  lastWeekday: '(?:on )?(?:last|this past|past) {weekday}(?: {partOfDay})?, (?:on )?(?!minggu){weekday} last week',
  /** A time in the past that is no one day. */
  noOneDay: "last (?:week|weekend|month|year)(?!')",
  forPeriod: 'for',
  yesterday: "(?:yesterday|yday|yest|ytd)(?:'s)?(?: {partOfDay})?, last (?:night|nite|evening)",
  today: "(?:earlier )?today(?:'s)?, tonight, tonite, 2day, this {partOfDay}, just now",
  /** Plain words. One slip away from any of them, a word is taken for it. */
  oftenMisspelt: 'yesterday, monday, tuesday, wednesday, thursday, friday, saturday, sunday',
  beforeMisspelt: 'last, on',
  /** Says that it was on another day, but not on which. */
  vague: `the other (?:day|night|week), (?:a few |a couple of |some |\\S+ )?\\p{L}+ ago, a while back, (?:over|on|at) the weekend,
    earlier this (?:week|month|year), (?:back )?in {month}, last (?:wk|mo|mth|\\p{L}+day), on \\p{L}\\p{L}+day(?<!holiday|birthday)`,
  onWeekday: 'on, this',
  /** With no word to lead to it, a weekday is none after these, or when it is one of these. */
  notBeforeWeekday: 'ruby, black, cyber, next, per',
  weekdayOrWord: 'sun, sat, mon, wed',
  notAfterWeekday: 'school, times',
};
