import type * as en from '../en/purchases.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  separate: 'Pembelian lain',
  isSeparate: 'Ini pembelian lain',
  markPaid: 'Sudah dibayar',
  stopReminding: 'Hentikan pengingat ini',

  pays: 'Ini melunasi faktur {other} ({vendor}, {total}). Ditandai lunas pada {day}, dan dihitung sekali.',
  paysUndated: 'Ini melunasi faktur {other} ({vendor}, {total}). Ditandai lunas, dan dihitung sekali.',
  paysPart: 'Ini membayar sebagian faktur {other} ({vendor}, {total}). Sisanya {open}.',
  repeats: '{code} adalah pembelian yang sama dengan {other}, jadi dihitung sekali.',
  takesOver: 'Ini pembelian yang sama dengan {other}, jadi dihitung sekali.',
  belongsTo: 'Ini bagian dari faktur {other}.',
  mayRepeat:
    'Apakah {code} pembelian yang sama dengan {other} ({vendor}, {total}, {day})? Belum masuk total sampai Anda menjawab.',
  mayPay: { other: 'Ada {count} faktur yang belum lunas. Apakah {amount} ini untuk membayarnya, atau pembelian lain?' },
  excess: 'Anda membayar {amount} lebih dari sisanya.',
  shallMark: 'Seluruh faktur itu kini dihitung sebagai uang pribadi. Tandai lunas?',
  onlyPartOwn:
    'Jika hanya sebagian yang uang Anda, urungkan ini dan pembayaran itu. Lalu tulis lagi pembayarannya, dengan "pakai uang pribadi".',
  onTop: 'Ini dihitung sebagai biaya tambahan di luar faktur {other}, dan tidak mengurangi sisanya.',
  markAnyway: 'Tandai lunas? Setelah itu selisihnya bisa dicatat.',
  fileExcess:
    'Kelebihan bayar {amount} belum masuk total mana pun. Catat sebagai pengeluaran, misalnya biaya tambahan?',
  fileAmount: 'Catat {amount}',
  excessTitle: 'Kelebihan bayar faktur {code}',
  sayOwnMoney: 'Agar seluruh faktur itu diganti, setelah ini tulis "pakai uang pribadi".',
  payOn: '{amount} untuk {code}',
  standsApart: '{code} adalah pembelian tersendiri, terpisah dari {other}.',
  takenBack: 'Diurungkan: jawaban Anda tentang {code} dan {other} ditarik kembali.',
  filedTwice: 'Dua orang menyimpan pembelian yang sama',
  filedTwiceAs: '{code} dan {other} bernomor faktur sama. Keduanya dihitung sampai Anda menyatakan keduanya sama.',

  paid: '{code} sudah lunas.',
  paidOn: '{code} lunas pada {day}.',
  partial: '{code} baru dibayar sebagian: sisa {open} dari {total}.',
  unpaid: '{code} belum dibayar: sisa {open}.',
  dueOn: 'Jatuh tempo pada {day}.',
  overdueSince: 'Sudah lewat jatuh tempo sejak {day}.',
  isReceipt: '{code} adalah struk atau pengeluaran yang diketik, jadi sudah dibayar.',
  untracked: 'Saya tidak tahu apakah {code} sudah dibayar. Jika sudah, tulis "{code} sudah dibayar".',
  nothingToPay: '{code} bukan faktur yang harus dibayar.',
  corrected: 'Pembayarannya dikoreksi.',
  marked: '{code} ditandai lunas pada {day}.',
  markedPart: 'Pembayaran {amount} untuk {code} dicatat. Sisanya {open}.',
  stillPaid: 'Ada dokumen lain yang membayarnya. Batalkan dokumen itu, atau jadikan pembelian lain di halamannya.',
  changed: 'pembayaran diubah',

  open: { other: '{count} faktur, {sum}.' },
  overdue: { other: '{count} sudah lewat jatuh tempo.' },
  undated: { other: '{count} faktur lain belum lunas dan tidak punya tanggal jatuh tempo.' },
  line: '{vendor}: {open}, jatuh tempo {day}',
  lineUndated: '{vendor}: {open}',
  more: 'Dan {count} lagi.',
  noneOpen: 'Tidak ada faktur yang belum lunas.',
  noneOverdue: 'Tidak ada faktur yang lewat jatuh tempo.',
  noneDue: 'Tidak ada faktur yang jatuh tempo sampai {day}.',
  listThem: 'Lihat daftar',

  'filter.unpaid': 'yang belum dibayar',
  'filter.partial': 'yang dibayar sebagian',
  'filter.paid': 'yang lunas',
  'filter.open': 'yang belum lunas',
  'filter.overdue': 'yang lewat jatuh tempo',
  'filter.dueBy': 'yang jatuh tempo sampai {day}',

  dueSoon: 'Ada faktur yang jatuh tempo pada {day}',
  dueSoonOpen: '{code} dari {vendor}: sisa {open}.',
  remindersOn: 'Saya akan mengingatkan Anda tiga hari sebelum faktur jatuh tempo.',
  remindersOff: 'Saya tidak akan mengingatkan soal jatuh tempo. Tulis "ingatkan saya soal tagihan" untuk memulai lagi.',
};

export const errors: Translation<typeof en.errors> = {
  'purchase.no_bill': '{code} bukan faktur, struk, atau pengeluaran, jadi tidak dihitung dua kali. Tautkan saja.',
  'payment.no_invoice': '{code} bukan faktur, jadi tidak ada yang harus dibayar. Jika memang faktur, ubah topiknya.',
  'payment.void': '{code} sudah dibatalkan. Pulihkan dulu.',
  'payment.no_total': '{code} belum punya total. Isi dulu totalnya.',
  'payment.not_open': '{code} sudah lunas.',
  'payment.amount': 'Sisa {code} adalah {open}. Berikan jumlah di atas nol dan paling banyak sebesar itu.',
  'payment.currency': '{code} memakai {currency}. Berikan jumlah dalam mata uang itu, atau kosongkan untuk melunasi.',
  'payment.unknown': '{code} tidak punya pembayaran itu.',
};
