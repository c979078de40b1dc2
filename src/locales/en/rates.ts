export const phrases = {
  input: 'Write the rate as a number above zero, such as "1.08"',
  file: 'A file of rates',
  converted: '≈ {total} in all, converted: {parts}.',
  convertedPartly: '≈ {total}, converted: {parts}. That leaves out {missing}, which has no rate.',
  'by.bank': '{amount} as the bank charged it',
  'by.ecb': "{amount} at the ECB's rate of {days}",
  'by.typed': '{amount} at the rate typed for {days}',
  'is.ecb': "1 {from} = {rate} {to}, from the ECB's rates of {day}.",
  'is.typed': '1 {from} = {rate} {to}, as typed for {day}.',
  none: 'I have no rate between {from} and {to} for {day}. An accountant can type one, as in "1 {from} = … {to}".',
  shallSet: 'Shall I note 1 {from} = {rate} {to} for {day}?',
  set: "Noted: 1 {from} = {rate} {to} for {day}. It serves within 31 days, wherever the bank's amount and the ECB's rate are missing.",
  remove: 'Remove it',
  removed: 'The rate is removed.',
} as const;

export const errors = {
  'rates.not_ecb':
    "This is not a file of the ECB's rates. Use one such as eurofxref-hist.zip or eurofxref-daily.xml, just as it was downloaded.",
  'rates.damaged': 'The file of rates is damaged or cut off at "{place}", so nothing was stored. Download it again.',
  'rates.same_currency': 'Both currencies are {currency}. Name another one.',
  'rates.not_home': "One of the two currencies must be the office's, {currency}.",
  'rates.unknown': 'There is no such rate.',
} as const;
