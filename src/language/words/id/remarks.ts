import type { Words } from '../../subjects.ts';

export default {
  grammar: `adalah, ada, punya, kamu, kalian, dia, mereka, masih, karena, atau, bisa, boleh, dapatkah, kok, banget,
    terlalu, cuma, hanya`,
  verbs: `jual, dijual, terjual, laku, terima, diterima, (?<!tiket |biaya |karcis )masuk(?! (?:tol|\\p{L}+ \\p{L})), pinjam, pinjem, nabung,
    tarik, setor, siapkan, sediakan, bawa, naik(?! \\p{L}), naik jadi, turun, hilang, nemu, menang, cair, disetujui,
    tersisa, bilang, ditawar`,
  money: `anggaran, dana(?= \\p{L}), alokasi, jatah, batas, plafon, sisa, tinggal,
    saldo(?! (?:e-?toll|e-?money|gopay|ovo|dana)), gaji, gajian, thr, omzet, omset, untung, laba, rugi, pemasukan,
    pendapatan, penghasilan, penjualan, utang, hutang, piutang, tabungan, kasbon, penawaran, perkiraan, kira-kira,
    kira2, kisaran, transferan, kiriman, estimasi, kurs, promo, jatuh tempo, harga, skor, hadiah undian`,
  opinions: 'mahal, murah, kemahalan, gratis, cukup, sekarang, makasih, terima kasih',
  comparisons: 'di atas, diatas, di bawah, dibawah, lebih, kurang, antara, maksimal, minimal',
} satisfies Words<'remarks'>;
