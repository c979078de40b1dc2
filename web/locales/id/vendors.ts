import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/vendors.ts';

export const phrases: Translation<typeof en.phrases> = {
  onlySpelling: 'Itu hanya cara lain menulis {name}.',
  vendors: 'Vendor',
  select: 'Pilih',
  documents: 'Dokumen',
  splitOff: 'Pisahkan {alias}',
  subtitle: 'Centang nama-nama dari vendor yang sama, lalu gabungkan.',
  findVendor: 'Cari vendor',
  empty: 'Tidak ada vendor',
  noMatchHint: 'Coba sebagian namanya.',
  emptyHint: 'Vendor muncul saat dokumen diarsipkan.',

  'merge.question': 'Nama mana yang dipakai?',
  'merge.submit': 'Gabungkan',
  'merge.hint':
    'Jumlah dan pencarian akan menghitungnya sebagai satu. Ejaan tiap dokumen tetap, dan nama dapat dipisahkan lagi.',
};
