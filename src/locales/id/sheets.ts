import type * as en from '../en/sheets.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  noParent: 'Baris ini menambah isi daftar, tetapi tidak ada data induk di atasnya. Isi kolom induknya.',
  tooManyItems: 'Data ini punya lebih dari {most} baris. Pastikan baris di bawahnya punya kunci.',
  row: 'baris',
  notUnique: '{header} harus unik, tetapi baris {row} sudah memakai nilai ini.',
  otherSheet: 'Hanya sheet "{read}" yang dibaca. "{other}" juga punya kolom ini: impor dengan menyebut namanya.',
  notUnicode:
    'Berkas ini bukan Unicode dan dibaca sebagai {encoding}. Jika nama tampak salah, simpan sebagai CSV UTF-8.',
  unknownColumn: 'Kolom ini tidak dikenal skema, jadi dilewati.',
  untitledColumn: 'Kolom ini tidak berjudul, jadi dilewati.',
  shortRow: 'Baris berakhir sebelum kolom ini, jadi sisanya dianggap kosong. Pastikan berkasnya utuh.',
  longRow:
    'Baris ini punya lebih banyak isian daripada judulnya, jadi nilainya bisa bergeser. Beri tanda kutip pada yang memuat pemisah.',
  decimalPoint: 'titik desimal',
  decimalComma: 'koma desimal',
  storeAsNumber: 'simpan sebagai angka di workbook',
  dayFirst: 'tanggal di depan',
  monthFirst: 'bulan di depan',
  writeAsIso: 'tulis sebagai YYYY-MM-DD',
  ambiguous:
    'Ini ambigu: bisa memakai {one} atau {other}, dan kolomnya tidak memastikan. Sebutkan locale, atau {advice}.',
  provenBy: 'menurut "{text}" di baris {row}',
  usualIn: 'sesuai kebiasaan {locale}',
  readWith: 'dibaca dengan {convention}, {reason}',
  seenIn: '{convention} (baris {row}: {text})',
  mixed: 'Kolom ini mencampur {first} dan {second}. Tulis semuanya dengan satu cara.',
  notYesOrNo: 'Ini bukan ya atau tidak.',
  notNumber: 'Ini bukan angka.',
  notWhole: 'Ini bukan bilangan bulat dengan maksimal 15 digit.',
  notDate: 'Ini bukan tanggal yang sah. Tulis sebagai YYYY-MM-DD.',
  dateForNumber: 'Sel ini berisi tanggal, bukan angka. Ubah formatnya menjadi angka lalu ketik ulang.',
  rounded: 'Spreadsheet membulatkan angka ini dan digit terakhirnya hilang. Tulis selengkapnya.',
  cellError: 'Rumus di sel ini tidak punya hasil ({shown}). Ketik nilainya.',
  noResult: 'Rumus di sel ini tidak punya hasil. Buka berkasnya di program spreadsheet, lalu simpan lagi.',
};
