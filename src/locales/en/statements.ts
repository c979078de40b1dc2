export const phrases = {
  notOne:
    '{name} is not a bank statement that Arsip can read. Download it from the bank as OFX, CAMT, MT940, QIF, CSV or Excel.',
  unproven:
    'The entries of {name} cannot be checked against its balances, so none was read. Download the statement as OFX, CAMT, MT940, CSV or Excel.',
  cutOff: 'The statement is cut off at line {line}. Download it again.',
  unreadable: 'Line {line} has no date or no amount that can be read: "{text}".',
  tooFine: 'Line {line} has the amount {amount}, with more decimals than {currency} has. Check the currency.',
  unbalanced:
    'The balances do not add up at line {line}: {opening} and the entries give {reached}, but the statement says {closing}. Entries may be missing.',
  brokenBalance:
    'The balances do not add up at line {line}: the entries give {reached}, but the statement says {printed}. Entries may be missing.',
  'ask.currency': 'Which currency is this account in?',
  'ask.amountColumn': 'Which column has the amount?',
  'ask.debitColumn': 'Which column has the money that went out?',
  'ask.dateOrder': 'Which day is {text}?',
  'ask.decimalMark': 'How much is {text}?',
  'ask.moneyOut': 'Is "{text}" money out or money in?',
  'ask.moneyOutFlag': 'Which of these means money out?',
  column: 'Column {number} ({example})',
  moneyOut: 'Money out',
  moneyIn: 'Money in',
  both: 'Both',
} as const;
