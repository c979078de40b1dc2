import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/review.ts';

export const phrases: Translation<typeof en.phrases> = {
  voidDocument: 'Batalkan dokumen',
  previous: 'Sebelumnya',
  next: 'Berikutnya',
  position: '{at} dari {all} yang diragukan',
  review: 'Tinjau',
  voided: 'Dibatalkan',
  confirmed: 'Dikonfirmasi',
  empty: 'Tidak ada yang perlu ditinjau',
  emptyHint: 'Dokumen menunggu di sini jika Arsip ragu akan sesuatu yang dibacanya.',

  'key.confirm': 'konfirmasi',
  'key.leaveField': 'keluar dari kolom',
  'key.next': 'berikutnya',
  'key.previous': 'sebelumnya',
  'key.void': 'batalkan',
  'key.undo': 'urungkan',
};
