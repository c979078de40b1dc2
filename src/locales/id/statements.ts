import type * as en from '../en/statements.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  notOne:
    '{name} bukan rekening koran yang dapat dibaca Arsip. Unduh dari bank sebagai OFX, CAMT, MT940, QIF, CSV, atau Excel.',
  unproven:
    'Transaksi di {name} tidak dapat dicocokkan dengan saldonya, jadi tidak ada yang dibaca. Unduh rekening koran sebagai OFX, CAMT, MT940, CSV, atau Excel.',
  cutOff: 'Rekening koran terpotong di baris {line}. Unduh lagi.',
  unreadable: 'Tanggal atau jumlah di baris {line} tidak terbaca: "{text}".',
  tooFine: 'Jumlah {amount} di baris {line} punya lebih banyak desimal daripada {currency}. Periksa mata uangnya.',
  unbalanced:
    'Saldo tidak cocok di baris {line}: {opening} dan transaksinya menghasilkan {reached}, tetapi rekening koran menyebut {closing}. Mungkin ada transaksi yang hilang.',
  brokenBalance:
    'Saldo tidak cocok di baris {line}: transaksinya menghasilkan {reached}, tetapi rekening koran menyebut {printed}. Mungkin ada transaksi yang hilang.',
  'ask.currency': 'Apa mata uang rekening ini?',
  'ask.amountColumn': 'Kolom mana yang berisi jumlah?',
  'ask.debitColumn': 'Kolom mana yang berisi uang keluar?',
  'ask.dateOrder': '{text} itu tanggal berapa?',
  'ask.decimalMark': '{text} itu berapa?',
  'ask.moneyOut': '"{text}" itu uang keluar atau uang masuk?',
  'ask.moneyOutFlag': 'Mana yang berarti uang keluar?',
  column: 'Kolom {number} ({example})',
  moneyOut: 'Uang keluar',
  moneyIn: 'Uang masuk',
  both: 'Keduanya',
};
