import type { Words } from '../../subjects.ts';

export default {
  mail: 'surel, kotak masuk, kotak surat',
  aroundMail:
    'lihat, tampilkan, cek, periksa, buka, daftar, ada, adakah, apa, apakah, saja, yang, baru, masuk, menunggu, saya, di',
} satisfies Words<'mail'>;
