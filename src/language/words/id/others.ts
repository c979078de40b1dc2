import type { Words } from '../../subjects.ts';

export default {
  kinds: {
    order: '^(?:bayarkan|transferkan|kirimkan (?:uang|¦+)), ^tolong (?:bayar|transfer)\\p{L}*',
    transfer: `ke (?:tabungan|rekening (?:saya|sendiri|tabungan)), tarik tunai, setor tunai, nabung, menabung,
      pindah(?:kan|in)? (?:saldo|dana|uang|¦+), dari {account} ke {account}`,
    income: `pemasukan, pendapatan, penghasilan, penjualan, gaji(?! (?:karyawan|pegawai|staf|sopir|art)), gajian, thr,
      omzet, omset, komisi, dividen, jual, terjual, terima(?! kasih), diterima, (?:uang|dana|transferan|transfer) masuk,
      ^masuk ¦+, dap[ae]t (?:uang|duit|transferan|kiriman|hadiah|¦+), dikasih`,
    budget: 'anggaran, batas pengeluaran',
    reminder: '^ingatkan, ^ingetin, pengingat, jangan lupa',
    loan: 'pinjam, pinjem, minjem, pinjamkan, h?utang, piutang, kasbon',
    balance: '^(?:sisa )?saldo(?! (?:e-?toll|e-?money|gopay|ovo|dana))',
  },
  account: 'cash, tunai, dompet, bank, rekening, tabungan, bca, bri, bni, mandiri, gopay, ovo, dana, shopeepay',
  cannot: '^ing[ae]t(?:kan|in), ^(?:atur|buat|set)\\b.* (?:anggaran|pengingat)',
} satisfies Words<'others'>;
