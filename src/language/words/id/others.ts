import type { Words } from '../../subjects.ts';

export default {
  kinds: {
    order: '^(?:bayarkan|transferkan|kirimkan (?:uang|¦+)), ^tolong (?:bayar|transfer)\\p{L}*',
    transfer: `ke (?:tabungan|rekening (?:saya|sendiri|tabungan)), tarik tunai, setor tunai, nabung, menabung,
      pindah(?:kan|in)? (?:saldo|dana|uang|¦+), dari {account} (?:¦+ )?ke {account}, ke {account} (?:¦+ )?dari {account},
      (?:top ?-?up|isi)(?: saldo)? {wallet} (?:¦+ )?(?:dari|pakai|pake|via|lewat) {account},
      ^(?:ambil|tarik) (?:uang |duit )?(?:¦+ )?(?:dari|di) (?:atm|{account}), ^(?:tabung(?:an)?|investasi|dana darurat) ¦+`,
    income: `pemasukan, pendapatan, penghasilan, penjualan, gaji(?! (?:karyawan|pegawai|staf|sopir|art)), gajian, thr,
      omzet, omset, komisi, dividen, jual, terjual, terima(?! kasih), diterima, (?:uang|dana|transferan|transfer) masuk,
      ^masuk ¦+, dap[ae]t (?:uang|duit|transferan|kiriman|hadiah|¦+), dikasih,
      (?:hasil|untung) (?:jualan|dagang|usaha|panen), ^(?:jualan|untung|keuntungan|laba|tunjangan|insentif), bunga (?:bank|tabungan|deposito), cair, pencairan,
      (?:kiriman|transferan) (?:¦+ )?dari`,
    budget: 'anggaran, batas pengeluaran, ^batasi, ^(?:maksimal|limit|alokasi(?:kan)?)(?= \\p{L}+ ¦)',
    reminder: '^ingatkan, ^ingetin, pengingat, jangan lupa',
    loan: 'pinjam, pinjem, minjem, [mp]injemin, pinjamkan, ^pinjaman, (?:h|ng)?utang, piutang, kasbon',
    balance: '^(?:sisa )?saldo(?! (?:e-?toll|e-?money|gopay|ovo|dana))',
  },
  account: `cash, tunai, dompet, bank, rekening, tabungan, bca, bri, bni, bsi, btn, cimb, mandiri, permata, jago, jenius,
    seabank, blu, {wallet}`,
  wallet: 'gopay, ovo, dana, shopeepay, linkaja',
  cannot: '^ing[ae]t(?:kan|in), ^(?:atur|buat|set)\\b.* (?:anggaran|pengingat)',
} satisfies Words<'others'>;
