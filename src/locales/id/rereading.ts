import type * as en from '../en/rereading.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  same: '{code} sudah saya baca ulang, dan tidak ada yang perlu diubah.',
};

export const errors: Translation<typeof en.errors> = {
  'reread.no_scan': '{code} tidak punya foto atau PDF untuk dibaca. Lampirkan berkas, atau koreksi isinya.',
};
