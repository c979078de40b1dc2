import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/documents.ts';

export const phrases: Translation<typeof en.phrases> = {
  voidDocument: 'Batalkan dokumen',
  restore: 'Pulihkan',
  documents: 'Dokumen',
  selectAll: 'Pilih semua yang tampil',
  document: 'Dokumen',
  noMatch: 'Tidak ada dokumen yang cocok',
  showAll: 'Tampilkan semua',
  empty: 'Belum ada yang diarsipkan',
  emptyHint: 'Kirim struk atau ketik pengeluaran, dan hasilnya muncul di sini.',
  openChat: 'Buka obrolan',
  export: 'Ekspor',
  filed: 'Diarsipkan',
  any: 'Semua',
  filters: 'Saring',
  from: 'Dari',
  to: 'Sampai',
  spendingOnly: 'Hanya pengeluaran',
  clearAll: 'Hapus semua',
  callCode: 'Kode',
  searchOrAsk: 'Cari atau tanya',
  searchExample: 'bensin di atas 100rb bulan lalu',

  'bulk.changed': '{count} dokumen diubah',
  'bulk.void.title': 'Batalkan {count} dokumen?',
  'bulk.void.text': 'Tidak dijumlahkan lagi, dan dapat dipulihkan.',
  'bulk.selection': 'Pilihan',
  'bulk.clear': 'Kosongkan pilihan',
  'bulk.selected': 'dipilih',
  'join.open': 'Gabungkan foto',
  'join.title': 'Gabungkan jadi satu struk',
  'join.text':
    'Taruh bagian atas struk lebih dulu. Satu dokumen menerima semua foto dan dibaca ulang. Yang lain dibatalkan.',
  'join.earlier': 'Majukan',
  'join.confirm': 'Gabungkan',

  'export.xlsx': 'Buku kerja Excel',
  'export.csv': 'Berkas CSV',
  'export.pdf': 'Laporan PDF',
  'export.zip': 'ZIP berkas asli',
};
