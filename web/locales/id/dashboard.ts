import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/dashboard.ts';

export const phrases: Translation<typeof en.phrases> = {
  dashboard: 'Dasbor',
  recentlyFiled: 'Baru diarsipkan',
  allDocuments: 'Semua dokumen',
  waitingForReview: 'Menunggu tinjauan',
  startReviewing: 'Mulai meninjau',
  empty: 'Belum ada yang digambarkan',
  emptyHint: 'Kirim struk atau ketik pengeluaran, dan hasilnya langsung tampil di sini.',
  openChat: 'Buka obrolan',
  thisMonth: 'Bulan ini',
  lastMonth: 'Bulan lalu',
  allTime: '{amount} seluruhnya',
  ofDocuments: 'dari {count} dokumen',
  totals: 'Jumlah',
  health: 'Kondisi sistem',
  backgroundJobs: 'Tugas latar',
  spendingByMonth: 'Pengeluaran per bulan',
  byCategory: 'Per kategori',
  showChart: 'Tampilkan grafik',
  showList: 'Tampilkan daftar',
  topVendors: 'Vendor terbesar',
  noCategory: 'Tanpa kategori',
  other: 'Lainnya',
  noVendor: 'Tanpa vendor',
  lastTwelveMonths: '12 bulan terakhir',

  'jobs.unreachable': 'Tidak terjangkau',
  'jobs.failed': '{count} gagal',
  'jobs.due': '{count} mengantre',
  'jobs.done': 'Semua selesai',
};
