import type * as en from '../en/approvals.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  askWhy: 'Tulis alasannya, nanti saya teruskan.',
  reasonGiven: 'Alasan: {reason}',
  confirmRejection: 'Tolak {code} dengan alasan ini?\n“{reason}”',
  resubmit: 'Ajukan ulang',
  resubmitted: '{code} diajukan lagi untuk disetujui.',
  claimsWaiting: { other: '{count} klaim menunggu keputusan Anda.' },
};

export const errors: Translation<typeof en.errors> = {
  'approval.wrong_state':
    '{code} {outcome}. Hanya yang ditolak, kedaluwarsa, atau sudah berubah yang bisa diajukan ulang.',
  'approval.wrong_state:void': '{code} sudah dibatalkan. Pulihkan dulu.',
  'approval.wrong_state:never': 'Belum ada yang diminta menyetujui {code}, jadi tidak ada yang bisa diajukan ulang.',
  'approval.not_asked': 'Tidak ada yang bisa dimintai persetujuan. {problem}',
};
