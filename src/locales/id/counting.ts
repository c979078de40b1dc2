import type * as en from '../en/counting.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  leftOut: 'Tidak dihitung: {parts}.',
  'leftOut.unconfirmed': '{count} dokumen yang menunggu jawaban',
  'leftOut.late': '{count} dokumen terlambat dari bulan yang sudah ditutup',
  'leftOut.undated': '{count} dokumen tanpa tanggal',
  'leftOut.rejected': '{count} pengeluaran yang ditolak',
  'leftOut.personal': '{count} pengeluaran pribadi',
  'leftOut.same_purchase': '{count} dokumen lain dari pembelian yang sudah dihitung',
  'leftOut.topic': '{count} dokumen yang bukan pengeluaran',

  'reason.void': 'dibatalkan',
  'reason.superseded': 'sudah diganti',
  'reason.topic': 'bukan pengeluaran',
  'reason.same_purchase': 'pembelian yang sama',
  'reason.unconfirmed': 'menunggu jawaban',
  'reason.late': 'bulannya sudah ditutup',
  'reason.rejected': 'ditolak',
  'reason.personal': 'pribadi',
  filter: 'yang tidak dihitung ({reason})',
  undated: 'tanpa tanggal',
  mark: 'tidak dihitung: {reason}',

  'kind.quote': 'penawaran',
  'kind.order': 'pesanan pembelian',
  'kind.delivery_note': 'surat jalan',
  'kind.reminder': 'pengingat pembayaran',
  'kind.statement': 'rekening koran',
  'kind.remittance': 'pemberitahuan pembayaran',
  'kind.payslip': 'slip gaji',
  'kind.contract': 'kontrak',
  'kind.income': 'pemasukan',
  keptAs: 'Tersimpan sebagai {kind}, {code}.',
  notSpending: 'Tidak dihitung sebagai pengeluaran.',
  unplaced: 'Saya tidak tahu ini dokumen apa, jadi belum dihitung. Apakah ini pengeluaran?',
  isExpense: 'Ini pengeluaran',
  isNoExpense: 'Bukan pengeluaran',
  'change.expense': 'ini pengeluaran',
  'change.personal': 'ini pengeluaran pribadi',
  'change.other': 'ini bukan pengeluaran',
  'change.byTopic': 'topiknya menentukan apakah dihitung',
  counts: 'Dihitung sebagai pengeluaran.',

  'recheck.title': 'Dokumen lama mungkin salah dihitung',
  'recheck.message':
    'Kini Arsip menilai {count} dokumen secara berbeda. Tidak ada yang berubah sebelum Anda menerimanya.',
};
