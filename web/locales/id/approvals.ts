import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/approvals.ts';

export const phrases: Translation<typeof en.phrases> = {
  approve: 'Setujui',
  reject: 'Tolak',
  rejectTitle: 'Tolak permintaan ini',
  reason: 'Alasan',
  reasonHint: 'Pemohon akan membacanya. Sebutkan apa yang bisa mereka koreksi.',
  reasonGiven: 'Alasan: {reason}',
  said: '{name}: {reason}',
  resubmit: 'Ajukan ulang',
  resubmitted: 'Sudah diajukan lagi untuk disetujui.',
  waiting: 'Menunggu keputusan Anda',
  claims: 'Klaim yang perlu diputuskan',
  decide: 'Lihat dan putuskan',
  openUntil: 'Terbuka sampai {at}',
  none: 'Tidak ada yang menunggu keputusan Anda',
  setPolicy: 'Atur kebijakan',
  waitsForYou: 'Ini menunggu persetujuan Anda.',
  waitsFor: 'Ini menunggu persetujuan {names}.',
  lapsed: 'Permintaan persetujuan berakhir tanpa keputusan.',
  changedSince: 'Dokumen ini berubah setelah {name} memutuskannya ({at}), jadi keputusan itu tidak berlaku lagi.',
  yourRejected: 'Pengeluaran Anda yang ditolak',
  yourRejectedHint: 'Semuanya tidak dihitung sebagai pengeluaran. Buka untuk mengoreksinya, lalu ajukan ulang.',
  outdated: 'Keputusan yang tidak berlaku lagi',
  outdatedHint:
    'Jumlah, vendor, tanggal, atau nomornya berubah setelah diputuskan. Arsip versi lama mempertahankan persetujuan seperti ini. Ajukan ulang yang memerlukan persetujuan baru.',
  dismiss: 'Abaikan',
};
