import type * as en from '../en/whatsapp-cloud.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  setup:
    'API resmi dari Meta. Perlu alamat https publik. Isi WHATSAPP_CLOUD_TOKEN, _PHONE_ID, _APP_SECRET, dan _VERIFY_TOKEN, lalu mulai ulang.',
  connected: 'Tersambung. Di dasbor aplikasi Meta, webhook harus `{url}`, berlangganan `messages`.',
  needsHttps:
    'Tokennya berfungsi, tetapi Meta hanya mengirim pesan ke alamat https publik. Isi PUBLIC_URL dengan alamat itu, lalu mulai ulang.',
  'fault.token':
    'Meta menolak tokennya ({said}). Isi WHATSAPP_CLOUD_TOKEN dengan token permanen pengguna sistem, lalu mulai ulang. Berkas dan balasan menunggu.',
  'fault.number':
    'Meta tidak mengizinkan token ini memakai nomornya ({said}). Periksa WHATSAPP_CLOUD_PHONE_ID, yang bukan nomor telepon, dan izin tokennya.',
  'fault.payment':
    'Meta tidak mengirim apa pun sampai akun bisa membayar ({said}). Tambahkan metode pembayaran di WhatsApp Manager.',
  'fault.blocked':
    'Meta memblokir akun ini ({said}). WhatsApp Manager menjelaskan sebabnya dan cara mengajukan banding.',
  'fault.passing': 'API Meta sedang sibuk atau tidak terjangkau ({said}). Mencoba lagi.',
  'fault.window':
    'Sebuah balasan menunggu sampai penerimanya menulis lagi, karena pesan terakhirnya sudah lebih dari 24 jam ({said}).',
  'fault.recipient':
    'Sebuah balasan tidak sampai ke penerimanya ({said}). Dengan nomor uji, tambahkan mereka sebagai penerima di dasbor aplikasi Meta.',
  'fault.template':
    'Meta menolak templatnya ({said}). WHATSAPP_CLOUD_TEMPLATE harus templat yang disetujui dan tanpa variabel, dalam bahasa WHATSAPP_CLOUD_TEMPLATE_LANGUAGE.',
  'fault.request': 'Meta menolak sebuah pesan atau berkas ({said}). Jika terus terjadi, perbarui Arsip.',
  wrongSignature:
    'Permintaan webhook dengan tanda tangan yang salah ditolak. Jika pesan tidak masuk, periksa WHATSAPP_CLOUD_APP_SECRET: Meta mengirimnya ulang selama 7 hari.',
  wrongVerifyToken:
    'Pemeriksaan webhook ditolak. Token verifikasi di dasbor aplikasi Meta harus sama dengan WHATSAPP_CLOUD_VERIFY_TOKEN.',
  malformed: 'Sesuatu yang dikirim Meta tidak terbaca dan dilewati.',
  otherNumber: 'Pesan untuk nomor dengan id {id} dilewati. Jika itu nomor Arsip, perbaiki WHATSAPP_CLOUD_PHONE_ID.',
  foreignHost: 'Sebuah berkas tidak diambil karena Meta menyebut host yang tidak boleh menerima token: {host}.',
};

export const errors: Translation<typeof en.errors> = {
  'channel.incomplete': 'Isi juga {names}, lalu mulai ulang.',
  'webhook.signature': 'Hanya Meta yang boleh mengirim ke sini, dengan tanda tangannya.',
  'webhook.verify_token': 'Token verifikasinya salah.',
};
