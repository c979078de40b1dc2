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
  'status.queued': 'dalam antrean',
  'status.running': 'sedang berjalan',
  'status.waiting': 'menunggu',
  'status.buffering': 'sedang dibaca',
  'status.ready': 'siap',
  'status.committing': 'sedang dijalankan',
  'status.committed': 'sudah dijalankan',
  'status.undoing': 'sedang diurungkan',
  'status.undone': 'diurungkan',
  'status.exporting': 'sedang diekspor',
  'status.complete': 'selesai',
  'status.completed': 'selesai',
  'status.failed': 'gagal',
  'status.cancelled': 'dibatalkan',
  'status.expired': 'kedaluwarsa',
};
