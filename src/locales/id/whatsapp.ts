import type * as en from '../en/whatsapp.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  setup: 'Tidak resmi, jadi nomornya bisa diblokir. Isi WHATSAPP=on dan mulai ulang, lalu pasangkan nomor cadangan.',
  scan: 'Di ponsel, buka WhatsApp, Perangkat tertaut, Tautkan perangkat, lalu pindai kode QR.',
  typeCode:
    'Di ponsel, buka WhatsApp, Perangkat tertaut, Tautkan perangkat, pilih tautkan dengan nomor telepon, lalu ketik kodenya. Jika ponsel menolaknya, gunakan kode QR.',
  noCode: 'WhatsApp tidak memberi kode pemasangan. Periksa nomornya, atau kosongkan dan gunakan kode QR.',
  passkey:
    'Akun ini meminta kunci sandi untuk menautkan perangkat, dan Arsip tidak bisa memberikannya. Gunakan nomor lain, atau Cloud API yang resmi.',
  restarting: 'Menyambung ulang, sesuai permintaan WhatsApp.',
  banned:
    'WhatsApp menolak nomor ini; mungkin diblokir. Periksa ponselnya, lalu sambungkan ulang dari halaman admin, atau mulai ulang.',
  takenOver:
    'Program lain mengambil alih sesi ini. Hentikan program itu, lalu sambungkan ulang dari halaman admin, atau mulai ulang.',
  notPaired:
    'Tidak ada ponsel yang dipasangkan tepat waktu. Jika ponselnya sudah siap, sambungkan ulang dari halaman admin, atau mulai ulang.',
  unlinked: 'Tautan Arsip dilepas dari ponsel. Pasangkan lagi di halaman admin.',
  closed:
    'Sambungan ke WhatsApp terputus ({code}). Mencoba lagi. Jika terus terjadi, pastikan server ini bisa menjangkau web.whatsapp.com.',
  'outdated.fetched':
    'WhatsApp menolak versi klien {version}, padahal menyebutnya terbaru. Perbarui Arsip, atau isi WHATSAPP_VERSION dengan versi yang tampil di web.whatsapp.com. Mencoba lagi.',
  'outdated.bundled':
    'WhatsApp menolak versi klien bawaan {version}, dan versi terbaru gagal diambil. Izinkan server ini menjangkau web.whatsapp.com, atau isi WHATSAPP_VERSION. Mencoba lagi.',
  'outdated.setting':
    'WhatsApp menolak versi klien {version}. Hapus WHATSAPP_VERSION atau isi yang lebih baru, lalu mulai ulang.',
  restricted: 'WhatsApp membatasi nomor ini, jadi balasan mungkin tidak sampai. Periksa ponselnya.',
  replyRefused: 'WhatsApp menolak sebuah balasan (galat {code}), jadi nomor ini mungkin dibatasi. Periksa ponselnya.',
};

export const errors: Translation<typeof en.errors> = {
  'whatsapp.version':
    'WHATSAPP_VERSION harus berbentuk seperti 2.3000.1043857760. Perbaiki atau hapus, lalu mulai ulang.',
};
