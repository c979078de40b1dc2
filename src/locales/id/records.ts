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
  keyTaken: 'Kunci ini sudah dipakai data lain.',
};

export const errors: Translation<typeof en.errors> = {
  'record.unknown:deleted': 'Data terhapus itu tidak ada. Data sudah dipulihkan, atau tidak disimpan lagi.',
  'filter.invalid:sort': 'Data ini tidak dapat diurutkan menurut "{sort}". Gunakan salah satu dari {known}.',
  'report.too_large:records': 'PDF memuat hingga {most} data. Persempit pencarian, atau ekspor sebagai buku kerja.',
  'record.outdated':
    'Data {name} disimpan dengan definisi lain, jadi tidak ada yang diubah. Admin bisa menjalankan `arsip convert`.',
  'source.unknown': 'Tidak ada sumber pilihan "{name}". Sumber yang ada: {names}.',
  'schema.invalid':
    'Dalam skema {schema}, {field} punya aturan {rule}:{table},{key}, tetapi tidak ada skema data tersimpan dengan nama dan isian itu. Perbaiki aturannya.',
  'filter.invalid:value': '{field} {must}, jadi tidak bisa dibandingkan dengan {value}.',
  'filter.invalid:field': '{schema} tidak punya isian "{field}". Isian yang ada: {known}.',
  'filter.invalid:operator': 'Tidak ada operator "{operator}". Gunakan {known}.',
  'schema.unknown': 'Tidak ada skema "{name}". Skema yang ada: {known}.',
  'role.too_low:records': 'Mengubah {name} memerlukan peran {roles}. Hubungi admin.',
  'record.unknown': '{schema} tidak punya data "{key}". Periksa kuncinya.',
  'record.taken:meanwhile': 'Data lain baru saja memakai salah satu nilai ini. Ubah nilainya.',
  'record.invalid:shape': 'Kirim datanya sebagai objek berisi isian.',
};
