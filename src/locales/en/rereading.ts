export const phrases = {
  same: 'I read {code} again and found nothing to change.',
} as const;

export const errors = {
  'reread.no_scan': '{code} has no photo or PDF to read. Give it a file, or correct its fields.',
} as const;
