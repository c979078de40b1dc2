import type * as en from '../en/rates.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  input: 'Tulis kurs sebagai angka di atas nol, misalnya "1.08"',
  file: 'Berkas kurs',
  converted: '≈ {total} seluruhnya, hasil konversi: {parts}.',
  convertedPartly: '≈ {total}, hasil konversi: {parts}. Belum termasuk {missing}, yang tidak ada kursnya.',
  'by.bank': '{amount} sesuai tagihan bank',
  'by.ecb': '{amount} dengan kurs ECB {days}',
  'by.typed': '{amount} dengan kurs yang diketik untuk {days}',
  'is.ecb': '1 {from} = {rate} {to}, dari kurs ECB {day}.',
  'is.typed': '1 {from} = {rate} {to}, diketik untuk {day}.',
  none: 'Belum ada kurs antara {from} dan {to} untuk {day}. Akuntan bisa mengetiknya, misalnya "1 {from} = … {to}".',
  shallSet: 'Catat 1 {from} = {rate} {to} untuk {day}?',
  set: 'Dicatat: 1 {from} = {rate} {to} untuk {day}. Kurs ini dipakai dalam rentang 31 hari, bila tidak ada tagihan bank atau kurs ECB.',
  remove: 'Hapus',
  removed: 'Kurs dihapus.',
};

export const errors: Translation<typeof en.errors> = {
  'rates.not_ecb':
    'Ini bukan berkas kurs ECB. Gunakan berkas seperti eurofxref-hist.zip atau eurofxref-daily.xml, persis seperti saat diunduh.',
  'rates.damaged': 'Berkas kurs rusak atau terpotong di "{place}", jadi tidak ada yang disimpan. Unduh lagi.',
  'rates.same_currency': 'Kedua mata uangnya {currency}. Sebutkan yang lain.',
  'rates.not_home': 'Salah satu mata uangnya harus mata uang kantor, {currency}.',
  'rates.unknown': 'Kurs itu tidak ada.',
};
