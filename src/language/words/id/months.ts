import type { Words } from '../../subjects.ts';

export default {
  books: 'buku(?: bulan)?, pembukuan(?: bulan)?, periode, bulan',
  bookkeeping: 'akuntan, bulan, buku',
  of: 'untuk, buat, di, pada, per, tanggal',
  close: '(?:tetap |paksa )?(?:tutup|kunci)',
  anyway: 'tetap, paksa, saja',
  reopen: 'buka (?:kembali|lagi|ulang|kunci), buka(?= .* (?:lagi|kembali))',
  again: 'lagi, kembali',
  because: 'karena, sebab, soalnya, alasan(?:nya)?:?',
  show: `/bulan{month}, (?:lihat |cek )?status(?: tutup buku)?{month}, (?:apakah|apa)?{month} (?:sudah|belum) (?:ditutup|direkonsiliasi|siap(?: ditutup)?|tutup buku),
    apa (?:saja )?yang (?:kurang|belum(?: selesai)?)(?= {of} )(?: untuk tutup buku)?{month}`,
  package: 'paket(?: akuntan| tutup buku| bulanan)?',
  send: '(?:kirim|buat|bikin|unduh|minta|siapkan)(?:kan|in)?(?: saya| aku)?',
  forAccountant: '(?:untuk|buat|ke) akuntan',
  bookLate:
    '(?:bukukan|masukkan|pindahkan)(?: {code})? (?:di|ke) (?:sana|bulan (?:berikutnya|berjalan|yang (?:masih )?terbuka))',
  rate: '/?kurs, nilai tukar',
  setRate: 'atur, pakai, catat',
  equals: 'adalah, sama dengan',
  between: 'ke, dalam',
  askRate: 'berapa, lihat, cek',
} satisfies Words<'months'>;
