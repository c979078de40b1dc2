export const phrases = {
  noOptions: '{title}: nothing found.',
  chooseOption: '{title}: choose one of {total}.',
  kept: 'These are the records that I keep:',
  yes: 'yes',
  no: 'no',
  empty: 'empty',
  listThem: 'List them',
  count: { one: '{count} record', other: '{count} records' },
  valueTaken: '{header} is already taken by another record.',
  notAmong: '{header} is not among the {label}.',
} as const;
