import type { Words } from '../../subjects.ts';

export default {
  purpose: `sebelum (?:saya |aku |kami )?(?:bayar|membayar|lupa|belanja|tutup buku),
    (?:saya|aku|kami) (?:mau|ingin|lagi|sedang) (?:bayar|membayar|bikin|buat|membuat|menyusun|hemat)`,
  beforeAsking: 'tapi, jadi',
  asking: 'tolong, berapa, tampilkan, lihat, cek, apa saja, bisakah',
  reason: 'sebelum (?:saya|aku|kami) (?:bayar|membayar|lupa), supaya, agar, biar, karena, soalnya',
  meansOfPayment: `(?:(?:pakai|pake|dengan|via|lewat|dari|di|menggunakan) )?(?:kartu (?:kredit|debit|atm)|rekening(?! listrik| air| telepon))(?:ku|nya)?(?: (?:bca|bni|bri|btn|bsi|mandiri|cimb|visa|kantor))?(?: saya| aku| kami)?,
    (?:pakai|pake|dengan|via|lewat|menggunakan|secara) (?:uang )?(?:kartu|tunai|cash|qris|gopay|ovo|shopeepay|transfer|debit|online),
    (?<=(?:transaksi|pengeluaran|pembayaran|belanja|pembelian) )(?:tunai|online|qris)`,
  notAfterMeans: 'tahunan',
} satisfies Words<'asides'>;
