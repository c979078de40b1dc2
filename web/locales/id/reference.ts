import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/reference.ts';

export const phrases: Translation<typeof en.phrases> = {
  parameters: 'Parameter',
  body: 'Isi',
  answer: 'Jawaban',
  required: 'wajib',
  findRoute: 'Cari rute',
  title: 'Rujukan API',
  subtitle: 'Buat token di Pengaturan. Untuk program, semua ini ada di',
  noSuchRoute: 'Rute tidak ditemukan',
};
