import type * as en from '../en/backups.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  failed: 'Pencadangan terjadwal gagal',
  triesAgain: '{reason} Cadangan lama tetap disimpan, dan Arsip mencoba lagi dalam satu jam.',
  incomplete: 'Cadangan terakhir tidak lengkap',
  lacks:
    '{path} tidak memuat {count} berkas yang hilang atau berubah. Cadangan lama tetap disimpan. Jalankan `arsip verify`.',
  overdue: 'Tidak ada cadangan terbaru',
  check: 'Cadangan lengkap sudah terlambat lebih dari sehari. Lihat Admin → Sistem, atau jalankan `arsip doctor`.',
};
