import type { Words } from '../../subjects.ts';

export default {
  command: 'cari, tanya',
  howMuch: 'berapa, brp',
  asksWithin: '(?:mau|ingin|pengen|pingin) (?:lihat|liat|tahu|tau), kasih (?:tahu|tau), tampilkan, tunjukkan',
  question: 'apa(?:kah)?, ada(?:kah)?, siapa, kapan, mana, bagaimana',
  request: `(?:saya|aku) (?:mau|ingin) (?:lihat|tahu|tau|cari|cek), tampil\\w+, lihat, cari\\w*, daftar, hitung,
    rekap, bandingkan, tunjukkan`,
  otherTask: 'hapus, batalkan, ubah, ganti, setujui, tolak, jalankan',
  file: 'ekspor, laporan',
  about: 'tentang, mengenai',
  search: '^cari\\w*, dokumen',
  statement: 'saya, aku, kami',
  paid: 'bayar, beli',
  papers: 'faktur, struk, kuitansi, nota',
  roughly: 'sekitar',
  figure: 'terakhir, paling',
} satisfies Words<'asking'>;
