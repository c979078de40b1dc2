import type { Words } from '../../subjects.ts';

export default {
  clear: 'kosongkan, hapus',
  having: 'dengan, yang(?: punya| memiliki)?, untuk',
  is: 'adalah',
  bounds: {
    '=': 'pada, di',
    '<': 'sebelum, di bawah, kurang dari',
    '<=': 'sampai, hingga, paling lambat, paling banyak',
    '>': 'setelah, sesudah, di atas, lebih dari',
    '>=': 'sejak, mulai, paling sedikit',
  },
  periods: {
    'day 0': 'hari ini',
    'week 0': 'minggu ini',
    'week -1': 'minggu depan',
    'month 1': 'bulan lalu',
    'month 0': 'bulan ini',
    'month -1': 'bulan depan',
    'quarter 0': 'kuartal ini',
    'quarter -1': 'kuartal depan',
    'year 1': 'tahun lalu',
    'year 0': 'tahun ini',
    'year -1': 'tahun depan',
  },
} satisfies Words<'fields'>;
