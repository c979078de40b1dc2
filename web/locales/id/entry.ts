import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/entry.ts';

export const phrases: Translation<typeof en.phrases> = {
  email: 'Email',
  handle: 'Nama singkat',

  'setup.defaultDepartment': 'Keuangan',
  'setup.title': 'Siapkan Arsip',
  'setup.intro': 'Anda akan menjadi admin dan dapat mengundang yang lain nanti.',
  'setup.sampleCode': 'Dokumen Anda mendapat kode seperti',
  'setup.downloadOcr': 'Unduh PaddleOCR, yang membaca foto jauh lebih baik (16 MB, dari Hugging Face)',
  'setup.start': 'Mulai',

  'signIn.title': 'Selamat datang di Arsip',
  'signIn.intro': 'Tautan ini hanya berlaku sekali, untuk masuk di peramban ini.',
  'signIn.skip': 'Lanjutkan tanpa tautan ini',
  'signIn.submit': 'Masuk',
};
