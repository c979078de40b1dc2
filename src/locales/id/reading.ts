import type * as en from '../en/reading.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  'kind.invoice': 'Faktur',
  'kind.receipt': 'Struk',
  'kind.credit_note': 'Nota kredit',
  'kind.quote': 'Penawaran',
  'kind.order': 'Pesanan',
  'kind.sales_order': 'Konfirmasi pesanan',
  'kind.purchase_request': 'Permintaan penawaran',
  'kind.delivery_note': 'Surat jalan',
  'kind.reminder': 'Pengingat pembayaran',
  'kind.statement': 'Laporan rekening',
  'kind.remittance': 'Pemberitahuan pembayaran',
  'kind.other': 'Dokumen',
  seller: 'Penjual',
  buyer: 'Pembeli',
  number: 'Nomor',
  date: 'Tanggal',
  due: 'Jatuh tempo',
  currency: 'Mata uang',
  refersTo: 'Rujukan',
  account: 'Rekening',
  item: 'Uraian',
  quantity: 'Banyaknya',
  price: 'Harga',
  amount: 'Jumlah',
  charge: 'Biaya atau potongan',
  net: 'Total sebelum pajak',
  taxAtRate: 'Pajak {rate}% atas {base}',
  tax: 'Pajak',
  total: 'Total {currency}',
  prepaid: 'Sudah dibayar',
  rounding: 'Pembulatan',
  payable: 'Sisa tagihan',
  keptUnread: 'Arsip tidak bisa membaca jenis berkas ini, jadi {name} disimpan tanpa dibaca sebagai {code}.',
  oneReceipt: 'Ini satu struk',
};

export const errors: Translation<typeof en.errors> = {
  'join.count': 'Penggabungan perlu 2 sampai {most} foto dari satu struk. Sebut kodenya, atau kirim dalam satu pesan.',
  'join.no_photo': '{code} sudah batal atau tanpa foto, jadi tidak bisa digabung. Sebut foto struknya saja.',
  'join.owners': 'Dokumen-dokumen ini milik orang yang berbeda. Gabungkan milik satu orang saja.',
  'file.damaged:file': 'Berkas ini terpotong atau rusak. Kirim lagi berkas utuhnya.',
  'file.locked:file': 'Berkas ini dilindungi kata sandi. Kirim salinan tanpa kata sandi.',
  'file.too_many_files': 'Isinya terlalu banyak: batasnya {count} berkas. Kirim dalam kelompok yang lebih kecil.',
  'file.too_large_unpacked':
    'Isinya terlalu besar setelah dibuka: batasnya {megabytes} MB. Pecah lalu kirim bagian-bagiannya.',
  'file.too_deep': 'Berkas ini terbungkus dalam lebih dari {depth} arsip atau surel. Buka dulu, lalu kirim lagi.',
  'file.too_intricate':
    'Teks atau elemen berkas ini terlalu banyak, atau bersarang terlalu dalam, untuk dibaca. Kirim sebagai PDF, atau tabelnya sebagai CSV.',
  'file.entities': 'XML ini mendefinisikan entitas, yang tidak diuraikan Arsip. Kirim tanpa entitas, atau sebagai PDF.',
};
