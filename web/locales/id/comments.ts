import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/comments.ts';

export const phrases: Translation<typeof en.phrases> = {
  title: 'Komentar',
  write: 'Komentar Anda',
  placeholder: 'Tanyakan atau jelaskan sesuatu. Ketik @ untuk memberi tahu seseorang.',
  send: 'Kirim komentar',
  here: { other: '{names} sedang di sini' },
  typing: { other: '{names} sedang mengetik…' },
  unreached: 'Tidak diberi tahu: {mentions}. Sebutan hanya sampai kepada orang yang boleh melihat ini.',
};
