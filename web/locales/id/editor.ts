import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/editor.ts';

export const phrases: Translation<typeof en.phrases> = {
  unreadable: 'Tidak terbaca',
  checkOriginal: 'Cocokkan dengan aslinya',
  duplicateNotice: 'Ini mungkin sudah pernah diarsipkan. Batalkan jika ya, atau konfirmasi bahwa ini berbeda.',
  item: 'Barang',
  quantity: 'Jml',
  amount: 'Harga',
  addLine: 'Tambah baris',
  removeLine: 'Hapus baris',
  original: 'Asli',
  zoomOut: 'Perkecil',
  zoomIn: 'Perbesar',
  rotate: 'Putar',
  textAsRead: 'Teks yang terbaca',
  downloadOriginal: 'Unduh aslinya',
  madeFrom: 'Dari',
  cannotShow: 'Berkas ini tidak dapat ditampilkan',
  noFile: 'Tanpa berkas',
  previousPage: 'Halaman sebelumnya',
  nextPage: 'Halaman berikutnya',
  badAmount: 'Tulis jumlah seperti {example}',
  badQuantity: 'Banyaknya harus angka',
  titleNeeded: 'Beri judul',
};
