import type { Words } from '../../subjects.ts';

export default {
  write:
    '/komentar, komentari, komentar, komen, balas, (?:beri|tulis|tambah(?:kan)?) komentar, tanya(?:kan)?(?= (?:soal|tentang) )',
  read: '/komentar, (?:(?:lihat|baca|tampilkan|ada) )?(?:komentar|percakapan|diskusi)(?:nya)?',
  ask: 'tanya(?:kan|in)?(?: (?:ke|kepada|sama))?(?: (?:pak|bu|mas|mbak))?',
  shown: '(?<!(?:hari|minggu|bulan|tahun) )(?:ini|itu)',
  about: 'untuk, di, pada, ke, soal, tentang',
  claim: 'klaim(?: (?:ini|itu|saya))?',
  asking: 'siapa, apa(?:kah)?, kenapa, mengapa, kapan, (?:di|ke|yang) mana, berapa, bagaimana, gimana',
  howMany: 'berapa (?:banyak|{counted})',
  howMuch: 'berapa(?! (?:banyak|{counted}))',
  counted: 'orang, org, tamu, klien, peserta, karyawan, rekan, malam, hari, jam, kamar, kursi',
  common: 'yang, saja, siapa, berapa, untuk, dengan, kenapa, apakah',
} satisfies Words<'comments'>;
