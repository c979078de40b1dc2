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
  keyTaken: 'Another record already has this key.',
} as const;

export const errors = {
  'record.unknown:deleted': 'There is no such deleted record. It was brought back, or is no longer kept.',
  'filter.invalid:sort': 'These records cannot be sorted by "{sort}". Use one of {known}.',
  'report.too_large:records': 'A PDF holds up to {most} records. Search for fewer, or export a workbook.',
  'record.outdated':
    'The records of {name} were stored under another definition, so nothing was changed. An admin can run `arsip convert`.',
  'source.unknown': 'There is no option source "{name}". The sources are {names}.',
  'schema.invalid':
    'In the schema {schema}, {field} has the rule {rule}:{table},{key}, but no schema of stored records has that name and field. Correct the rule.',
  'filter.invalid:value': '{field} {must}, so it cannot be compared with {value}.',
  'filter.invalid:field': '{schema} has no field "{field}". Its fields are {known}.',
  'filter.invalid:operator': 'There is no operator "{operator}". Use {known}.',
  'schema.unknown': 'There is no schema "{name}". The schemas are {known}.',
  'role.too_low:records': 'Changing {name} needs the {roles} role. Ask an admin.',
  'record.unknown': '{schema} has no record "{key}". Check the key.',
  'record.taken:meanwhile': 'Another record has just taken one of these values. Change it.',
  'record.invalid:shape': 'Send the record as an object of fields.',
} as const;
