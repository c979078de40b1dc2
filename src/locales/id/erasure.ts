import type * as en from '../en/erasure.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  question:
    'Hapus {code} secara permanen? Berkas, teks, isian, dan salinannya di obrolan hilang, dan ini tidak bisa diurungkan.',
  erase: 'Hapus permanen',
  keep: 'Biarkan',
  request: '{name} meminta dokumen dihapus permanen',
  askedBy: 'Diminta oleh {name}',
  passedOn: 'Saya sudah meminta admin menghapus {code} secara permanen. Anda akan dikabari setelah selesai.',
  done: '{code} dihapus permanen. Cadangan lama dan aplikasi obrolan di ponsel masih menyimpan salinannya.',
  goesOn: '{code} sedang dihapus permanen. Sisanya berlanjut di latar belakang.',
  sameFile: 'Berkas yang sama juga ada di {codes}, dan tetap tersimpan di sana.',
  marker: '{code} telah dihapus permanen.',
};

export const errors: Translation<typeof en.errors> = {
  'document.erased': '{code} sudah dihapus permanen, dan hanya kodenya yang tersisa. Simpan ulang jika perlu.',
  'erasure.not_yours':
    'Hanya pemiliknya yang bisa meminta dokumen dihapus permanen, dan hanya admin yang bisa melakukannya.',
};
