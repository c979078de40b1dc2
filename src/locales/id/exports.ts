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
  'report.notCounted': 'Tidak dihitung',
  'report.empty': 'Tidak ada dokumen yang cocok.',
  'report.picturesStop': 'Gambar berhenti sebelum {code}. ZIP berkas asli memuat semuanya.',
  'report.title': 'Laporan pengeluaran',
  'report.madeFor': 'Dibuat untuk {name} pada {day}',
  personDisabled: 'Orang yang memintanya sudah dinonaktifkan.',
};

export const errors: Translation<typeof en.errors> = {
  'export.expired': 'Tautan ini sudah kedaluwarsa. Ekspor lagi.',
  'export.no_file': 'Ekspor ini berstatus {status} dan tidak punya berkas itu.',
  'export.chunk:parts': 'Hasilnya akan lebih dari {most} berkas. Perbesar ukuran bagiannya.',
  'export.chunk': 'Satu bagian tidak bisa memuat {records} data. Berikan bilangan bulat di atas 0.',
  'export.format': 'Arsip tidak bisa menulis berkas {ext}. Gunakan .xlsx atau .csv.',
  'export.unknown': 'Tidak ada ekspor {id}. Periksa id-nya.',
  'report.too_large':
    'Satu laporan memuat paling banyak {most} dokumen. Pilih periode yang lebih pendek, atau ekspor ke Excel.',
};
