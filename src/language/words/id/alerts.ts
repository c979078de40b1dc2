import type { Words } from '../../subjects.ts';

export default {
  mark: `didebet, didebit, terdebet, dikreditkan, saldo (?:anda|kamu|akhir), (?<=\\d.*)sisa saldo, no\\.? ref,
    (?:transaksi|pembayaran|pembelian|transfer) .* (?:berhasil|sukses), berhasil (?:bayar|membayar|melakukan|transfer)`,
  ownWords: 'saya, aku',
  out: 'didebet, didebit, terdebet, debet, bayar, membayar, pembayaran, pembelian, transaksi, keluar',
  in: 'dikreditkan, masuk, menerima, diterima, pengembalian',
  eitherWay: 'transaksi, pembayaran',
  ownMoney: 'tarik tunai, penarikan, top ?up saldo',
  failed: 'gagal, ditolak, dibatalkan, tidak berhasil, tidak (?:cukup|mencukupi)',
  notYet: 'akan, jatuh tempo, kode verifikasi, menunggu',
  beforeOtherSum: 'saldo',
  beforeFee: 'biaya',
  beforeSum: 'sebesar, senilai',
  advice: 'jika (?:bukan|anda|tidak), hubungi',
  payee: 'di, ke, kepada',
  afterPayee: 'pada, tgl, tanggal, sebesar, senilai, berhasil, sukses, telah, dengan, pakai, saldo, sisa',
  noPayee: 'rekening, rek, kartu',
} satisfies Words<'alerts'>;
