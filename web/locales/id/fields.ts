import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/fields.ts';

export const phrases: Translation<typeof en.phrases> = {
  currency: 'Mata uang',
  voided: 'Batal',
  title: 'Judul',
  topic: 'Topik',
  vendor: 'Vendor',
  date: 'Tanggal',
  total: 'Total',
  tax: 'Pajak',
  number: 'Nomor',
  due: 'Jatuh tempo',
  paidWith: 'Dibayar dengan',
  'paidWith.own': 'Uang pribadi',
  'paidWith.office': 'Uang kantor',
  tags: 'Tag',
  note: 'Catatan',
  notCounted: 'Tidak dihitung karena',
  payments: 'Pembayaran',
  countAs: 'Dihitung sebagai',
  category: 'Kategori',
  items: 'Rincian',
  doubts: 'Diragukan',
  file: 'Berkas',
  text: 'Teks',
  duplicate: 'Mungkin ganda',
};
