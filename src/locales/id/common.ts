import type * as en from '../en/common.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  and: ' dan ',
  or: ' atau ',
  yes: 'Ya',
  cancel: 'Batal',
  undo: 'Urungkan',
  open: 'Buka',
  more: 'Lainnya',
};
