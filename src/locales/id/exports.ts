import type * as en from '../en/exports.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  noDocuments: 'Tidak ada yang diekspor: ada {described}.',
  makingSheet: 'Membuat sheet…',
  yourSheet: 'Sheet berisi {described}.',
  noRecords: 'Tidak ada data {label} yang cocok.',
  yourRecords: '{label}: {count} data.',
  nothingToSend: 'Tidak ada yang dikirim: ada {described}.',
  makingFile: 'Membuat berkas…',
  yourFile: '{format} berisi {described}.',
  documents: 'Dokumen',
  'notice.failed': 'Ekspor gagal',
  'notice.ready': 'Ekspor Anda sudah siap',
  'report.date': 'Tanggal',
  'report.vendor': 'Vendor dan kode',
  'report.category': 'Kategori',
  'report.amount': 'Jumlah',
  'report.inReview': '{mark} Masih diperiksa ({count}), dan ikut dihitung.',
  'report.empty': 'Tidak ada dokumen yang cocok.',
  'report.picturesStop': 'Gambar berhenti sebelum {code}. ZIP berkas asli memuat semuanya.',
  'report.title': 'Laporan pengeluaran',
  'report.madeFor': 'Dibuat untuk {name} pada {day}',
};
