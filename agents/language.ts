import { anyOf, words } from '../src/language/span.ts';

const INDONESIAN = words(
  anyOf(`bayar, beli, belanja, bensin, parkir, makan, ongkos, ongkir, pulsa, listrik, sewa, langganan, kopi, ribu, juta, \\d+rb,
    \\d+jt, kemarin, tadi, hari, bulan, tahun, minggu, tanggal, tgl, lalu, besok, berapa, apa, siapa, kapan, tampilkan, lihat, cari,
    pengeluaran, dokumen, struk, faktur, terakhir, terbaru, bantuan, tolong, ubah, ganti, hapus, batalkan, urungkan, pulihkan, ralat,
    salah, benar, harusnya, seharusnya, bukan, belum, sudah, udah, tidak, saya, aku, yang, untuk, dari, dengan, ini, itu, di, ke,
    dan, jadi, ya, iya, halo, selamat, terima kasih, makasih`),
  'g',
);
const ENGLISH = words(
  'the|an?|at|to|for|from|of|on|in|and|i|it|my|was|is|paid|spent|bought|how|what|show|today|yesterday',
  'g',
);

/** The language to answer in. A message without words, such as an amount or a button, goes on in that of the last. */
export function languageFor(text: string, locale: string, last = 'en'): string {
  if (/^id\b/i.test(locale)) return 'id';
  const [indonesian, english] = [INDONESIAN, ENGLISH].map((common) => text.match(common)?.length ?? 0);
  const isWordless = !/\p{L}{3}/u.test(text);
  if (!indonesian && !english && isWordless) return last;
  return Number(indonesian) > Number(english) ? 'id' : 'en';
}
