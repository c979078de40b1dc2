import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/imports.ts';

export const phrases: Translation<typeof en.phrases> = {
  dialogTitle: 'Impor lembar kerja',
  imports: 'Impor',
  showRecords: 'Lihat datanya',
  chooseFile: 'Pilih berkas',
  firstRecords: 'Data pertama',
  skipInvalid: 'Lewati data yang tidak valid',
  commit: 'Impor {count} data',
  nothingToImport: 'Tidak ada yang diimpor',
  subtitle: 'Masukkan lembar kerja. Anda meninjaunya dulu, dan bisa mengurungkannya.',
  newImport: 'Impor baru',
  empty: 'Belum ada impor',
  emptyHint: 'Mulai di sini, atau kirim lembar kerja di obrolan.',
  automatic: 'Otomatis',
  kindOfRecord: 'Jenis data',
  template: 'Templat',
  uploading: 'Mengunggah',

  'count.new': 'Baru',
  'count.changed': 'Berubah',
  'count.unchanged': 'Tetap',
  'count.invalid': 'Tidak valid',

  'options.byKey': 'Kuncinya',
  'options.upsert': 'Perbarui data yang cocok menurut',
  'options.matchField': 'Kolom pencocok',
  'options.newKeys': 'Beri kunci baru, dan simpan kunci dari berkas sebagai extId',

  'options.skipFiled': 'Lewati baris yang sudah diarsipkan',

  'columns.title': 'Kolom',
  'columns.fieldFor': 'Isian untuk {heading}',
  'columns.leaveOut': 'Lewati',
  'columns.negative': 'Pengeluaran bertanda minus',
  'columns.apply': 'Baca dengan kolom ini',
  'columns.remembered': 'Setelah impor, Arsip mengingatnya untuk lembar dengan judul kolom yang sama.',

  'outcome.nothing': 'Tidak ada yang diimpor.',
  'outcome.done': 'Impor selesai.',
  'outcome.undone': 'Impor telah diurungkan.',
  'outcome.expired': 'Pratinjau ini kedaluwarsa. Unggah lagi berkasnya.',

  'undo.title': 'Urungkan impor ini?',
  'undo.text': 'Data barunya dihapus, dan yang berubah kembali ke nilai semula. Data yang diubah sesudahnya tetap.',
  'undo.kept': '{count} data tetap, karena diubah sesudahnya:',

  'problems.title': 'Masalah',
  'problems.download': 'Unduh baris bermasalah',
  'problems.cell': 'Sel',
  'problems.message': 'Yang salah',
  'problems.row': 'Baris',
  'problems.capped': 'Ini {count} yang pertama. Semuanya ada di baris bermasalah.',

  'upload.file': 'Berkas yang diimpor',
  'upload.hints': 'Cara membaca berkas',
  'upload.locale': 'Angka dan tanggal, jika tidak jelas',
  'upload.sheet': 'Nama sheet',
  'upload.encoding': 'Pengodean berkas teks',
  'upload.delimiter': 'Pemisah kolom',

  'status.reading': 'Membaca',
  'status.ready': 'Belum diimpor',
  'status.importing': 'Mengimpor',
  'status.imported': 'Terimpor',
  'status.undoing': 'Mengurungkan',
  'status.undone': 'Diurungkan',
  'status.failed': 'Gagal',
  'status.discarded': 'Dibuang',
  'status.expired': 'Kedaluwarsa',
};
