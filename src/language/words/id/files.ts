import type { Words } from '../../subjects.ts';

export default {
  request: '(?:kirim|buat|bikin|ekspor|unduh|cetak|minta)(?:kan|in)?(?: saya| aku)?',
  export: '/?ekspor',
  asFormat: 'sebagai, dalam, ke, jadi',
  beforeFormat: 'bentuk',
  holding: 'berisi',
  opener: 'dalam',
  report: 'laporan(?: pengeluaran)?',
  template: 'templatnya',
  notExported: 'laporan',
  anyDocument: 'dokumen\\w*',
  pointsBack: 'semuanya, tadi',
  import: 'impor',
  importInto: 'ke, sebagai',
  reread:
    '(?:baca|pindai|scan)(?: {it}| foto(?:nya)?| struk(?:nya)?)? (?:ulang|lagi)(?: {it}| foto(?:nya)?| struk(?:nya)?)?',
  join: 'gabung(?:kan|in)?, satukan, sambung(?:kan|in)?',
  onePaper:
    '(?:satu|1) (?:struk|nota|faktur|bon|dokumen)(?: panjang| yang sama)?, (?:struk|nota) (?:panjang|yang sama)',
  joinFiller:
    'semua, semuanya, keduanya, kedua, dua, tiga, adalah, jadi, menjadi, satu, foto(?:nya)?, struk(?:nya)?, tadi',
} satisfies Words<'files'>;
