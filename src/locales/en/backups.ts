export const phrases = {
  failed: 'The scheduled backup failed',
  triesAgain: '{reason} Your older backups are kept, and Arsip tries again within an hour.',
  incomplete: 'The last backup is not whole',
  lacks: {
    one: '{path} lacks {count} file that is gone or altered. Your older backups are kept. Run `arsip verify`.',
    other: '{path} lacks {count} files that are gone or altered. Your older backups are kept. Run `arsip verify`.',
  },
  overdue: 'There is no recent backup',
  check: 'A whole backup has been due for more than a day. See Admin → System, or run `arsip doctor`.',
} as const;
