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
  mapped: 'Kolom: {pairs}.',
  mappedAsBefore: 'Kolom, seperti pilihan Anda sebelumnya: {pairs}.',
  negativeSpending: 'Jumlah bertanda minus dibaca sebagai pengeluaran.',
  'leftOut.income': '{count} baris uang masuk dilewati: baris {rows}.',
  'leftOut.transfer': '{count} transfer dilewati: baris {rows}.',
  'leftOut.sum': '{count} baris total dilewati: baris {rows}.',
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
  renameColumns: 'Ada {unknown}, yang tidak dikenal skema. Ganti nama yang perlu, atau mulai dari templat.',
  addColumns: 'Tambahkan yang perlu, atau mulai dari templat.',
  'kind.pdf': 'PDF',
  'kind.picture': 'gambar',
  'kind.binary': 'berkas biner jenis lain',
  'kind.markup': 'halaman web atau XML',
  'kind.openDocument': 'berkas OpenDocument',
  'kind.zip': 'arsip zip',
  'kind.xlsb': 'workbook biner (.xlsb)',
  'kind.office': 'dokumen Office jenis lain',
};

export const errors: Translation<typeof en.errors> = {
  'sheet.missing_column': 'Kolom wajib {columns} tidak ada di sheet ini. {advice}',
  'sheet.unknown': 'Workbook ini tidak punya sheet "{named}". Sheet yang ada: {sheets}.',
  'sheet.empty': 'Sheet ini kosong. Isi judul kolom dan barisnya.',
  'sheet.no_header':
    'Tidak ada baris di sheet ini yang memuat judul kolom {name}: {expected}. Tambahkan baris judul, atau mulai dari templat.',
  'sheet.repeated_column': 'Sheet ini memuat kolom "{column}" dua kali. Hapus atau ganti nama salah satunya.',
  'sheet.no_rows:spending':
    'Lembar ini hanya berisi uang masuk, transfer, atau total, jadi tidak ada pengeluaran untuk diimpor.',
  'sheet.no_rows': 'Sheet ini punya judul di baris {row}, tetapi tidak ada baris di bawahnya. Tambahkan datanya.',
  'sheet.damaged:quote':
    'Berkas ini rusak: tanda kutip di baris {row} tidak pernah ditutup. Tutup atau hapus tanda itu.',
  'sheet.encoding': 'Tidak ada pengodean "{encoding}". Gunakan nama seperti utf-8, utf-16le, atau windows-1250.',
  'sheet.encoding:mixed':
    'Berkas ini mencampur UTF-8 dengan pengodean lain, seperti pada "{place}". Ketik ulang teks itu lalu simpan sebagai CSV UTF-8.',
  'sheet.empty:file': 'Berkas ini kosong. Simpan lagi beserta barisnya.',
  'sheet.locked': 'Workbook ini dikunci dengan kata sandi. Simpan salinan tanpa kata sandi, lalu kirim salinan itu.',
  'sheet.damaged': 'Berkas ini rusak atau tidak lengkap ({reason}). Simpan lagi dari program yang membuatnya.',
  'sheet.unsupported': 'Ini {what}, bukan sheet yang bisa dibaca Arsip. Simpan sebagai .xlsx, .xls, atau .csv.',
  'sheet.too_large:rows': 'Sheet ini punya lebih dari {count} baris. Pecah menjadi beberapa berkas.',
  'sheet.too_large:columns': 'Sheet ini punya lebih dari {count} kolom. Hapus yang tidak dipakai skema.',
  'sheet.too_large:unpackedBytes':
    'Workbook ini terlalu besar setelah dibuka: batasnya {most} MB. Pecah menjadi beberapa.',
  'sheet.too_large:growth':
    'Workbook ini terlalu besar setelah dibuka: lebih dari {count} kali ukurannya. Simpan lagi tanpa baris kosongnya.',
  'sheet.too_large:rowBytes': 'Satu baris sheet ini lebih besar dari {most} MB. Cari tanda kutip yang tidak ditutup.',
};
