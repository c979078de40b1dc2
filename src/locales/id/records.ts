import type * as en from '../en/records.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  noOptions: '{title}: tidak ditemukan.',
  chooseOption: '{title}: pilih satu dari {total}.',
  kept: 'Ini data yang saya simpan:',
  yes: 'ya',
  no: 'tidak',
  empty: 'kosong',
  listThem: 'Tampilkan',
  count: '{count} data',
  valueTaken: '{header} sudah dipakai data lain.',
  notAmong: '{header} tidak ada di {label}.',
};
