export const phrases = {
  onlySpelling: 'That is only another way to write {name}.',
  vendors: 'Vendors',
  select: 'Select',
  documents: 'Documents',
  splitOff: 'Split off {alias}',
  subtitle: 'Tick the names that are one vendor, and merge them.',
  findVendor: 'Find a vendor',
  empty: 'No vendors',
  noMatchHint: 'Try a part of the name.',
  emptyHint: 'They appear as documents are filed.',

  'merge.question': 'Which name stays?',
  'merge.submit': 'Merge',
  'merge.hint':
    'Totals and searches will count them as one. Each document keeps its own spelling, and a name can be split off again.',
} as const;
