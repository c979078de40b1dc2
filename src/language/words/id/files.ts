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
} satisfies Words<'files'>;
