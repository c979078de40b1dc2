import type { Words } from '../../subjects.ts';

export default {
  it: 'itu, ini',
  and: 'dan',
  or: 'atau',
  but: 'tapi',
  at: 'di',
  from: 'dari',
  to: 'ke',
  for: 'untuk, buat',
  with: 'dengan',
  suffix: 'nya',
  telltale: `bayar, beli, belanja, bensin, parkir, makan, ongkos, ongkir, pulsa, listrik, sewa, langganan, kopi, ribu,
    juta, \\d+rb, \\d+jt, kemarin, tadi, hari, bulan, tahun, minggu, tanggal, tgl, lalu, besok, berapa, apa, siapa,
    kapan, tampilkan, lihat, cari, pengeluaran, dokumen, struk, faktur, terakhir, terbaru, bantuan, tolong, ubah,
    ganti, hapus, batalkan, urungkan, pulihkan, ralat, salah, benar, harusnya, seharusnya, bukan, belum, sudah, udah,
    tidak, saya, aku, yang, untuk, dari, dengan, ini, itu, di, ke, dan, jadi, ya, iya, halo, selamat, terima kasih,
    makasih`,
} satisfies Words<'common'>;
