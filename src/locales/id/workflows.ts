import type * as en from '../en/workflows.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  'approval.lookAgain': 'Dokumen ini berubah sejak Anda diminta. Mohon periksa lagi.',
  'approval.approved': '{what} dari {requester} disetujui.',
  'approval.rejected': '{what} dari {requester} ditolak.',
  'approval.noneWaiting': 'Tidak ada yang menunggu persetujuan Anda.',
  'approval.waiting': '{many} permintaan menunggu Anda. Yang terlama:',
  'approval.seeAll': 'Lihat semua',
  'approval.neverAsked': 'Belum ada yang diminta menyetujui {code}.',
  'approval.changedSince': 'Dokumen ini berubah setelah itu.',
  off: 'nonaktif',
  list: 'Ketik “jalankan” dan salah satu dari:',
  none: 'Tidak ada alur kerja yang boleh Anda jalankan.',
  confirm: 'Jalankan “{name}”?',
  needsInput: '“{name}” memerlukan: {missing}. Apa isi {first}?',
  steps: 'Langkah',
  'approval.asks': '{requester} meminta persetujuan Anda: {name}',
  'approval.approve': 'Setujui',
  'approval.reject': 'Tolak',
  'outcome.pending': 'masih menunggu persetujuan',
  'outcome.approved': 'disetujui oleh {by}',
  'outcome.rejected': 'ditolak oleh {by}',
  'outcome.expired': 'ditutup tanpa keputusan',
  'approval.reminder': 'Pengingat: perlu persetujuan',
  'approval.needed': 'Perlu persetujuan',
  'run.running': 'masih berjalan',
  'run.waiting': 'menunggu persetujuan',
  'run.done': 'selesai',
  'run.failed': 'gagal',
  'run.cancelled': 'dibatalkan',
};

export const errors: Translation<typeof en.errors> = {
  'workflow.unknown:among': 'Alur kerja yang mana? Ketik “jalankan” dan salah satu dari: {names}.',
  'workflow.unknown:none': 'Tidak ada alur kerja yang boleh Anda jalankan. Hubungi admin.',
  'approval.unknown': 'Tidak ada permintaan itu untuk Anda.',
  'approval.closed': 'Terlambat: permintaan ini sudah {outcome}.',
};
