import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/controls.ts';

export const phrases: Translation<typeof en.phrases> = {
  copied: 'Tersalin',
  copy: 'Salin',
  nothingFound: 'Tidak ditemukan',
  itemsIn: 'Isi {name}',
  done: 'Selesai',
  choose: 'Pilih…',
  clearChoice: 'Kosongkan {title}',
  qrCode: 'Kode QR untuk {channel}',
  locale: 'Bahasa dan wilayah',
  timeZone: 'Zona waktu',
  threeDecimals: 'Ini dibaca dengan tiga desimal. Jika maksudnya {whole}, hapus tanda pemisahnya.',
  loopback:
    'Tautan ini hanya berfungsi di komputer yang menjalankan Arsip, karena alamatnya {host}. Untuk perangkat lain, admin harus mengatur HOST dan PUBLIC_URL lalu memulai ulang Arsip.',
};
