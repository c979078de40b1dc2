import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/records.ts';

export const phrases: Translation<typeof en.phrases> = {
  searchRecords: 'Cari data',
  export: 'Ekspor',
  recordCount: '{count} data',
  nothingFound: 'Tidak ditemukan',
  noMatchHint: 'Coba kata yang lain atau lebih sedikit.',
  empty: 'Belum ada data',
  emptyHint: 'Tambahkan satu, atau impor lembar kerja.',
  openDocument: 'Buka dokumennya',
  importedKey: 'Kunci di berkas impor:',
  records: 'Data',
  import: 'Impor',
  newRecord: 'Data baru',
  kindsOfRecord: 'Jenis data',
  unknownKind: 'Jenis data ini tidak ada',
  removeItem: 'Hapus {label} {position}',
  addItem: 'Tambah {label}',
  editNamed: 'Ubah {name}',

  'delete.title': 'Hapus {title}?',
  'delete.text': 'Data yang dihapus dapat dipulihkan selama 30 hari.',

  deleted: 'Data terhapus',
  deletedBy: 'Dihapus oleh {name}, {at}. Disimpan sampai {until}.',
  noneDeleted: 'Tidak ada yang baru dihapus',
  restore: 'Pulihkan',
  purge: 'Hapus selamanya',
  'purge.text': 'Ini tidak dapat dibatalkan.',

  'about.users': 'Buku alamat staf dan kontak. Siapa yang boleh masuk diatur di Admin → Orang.',
  'about.vendors': 'Cara menghubungi dan membayar pemasok. Nama pada dokumen Anda ada di halaman Vendor.',
};
