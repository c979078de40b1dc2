import type * as en from '../en/system.ts';
import type { Translation } from '../wording.ts';

export const errors: Translation<typeof en.errors> = {
  'input.no_dry_run':
    'Rute ini tidak punya uji coba, jadi tidak ada yang dilakukan. Kirim tanpa {field} untuk menjalankannya.',
  'store.contended':
    'Penyimpanan gagal {times} kali, jadi dihentikan. Coba lagi. Jika masih gagal, admin bisa menjalankan `arsip verify`.',
  'disk.full': 'Disk penuh, jadi ini tidak tersimpan. Kosongkan sebagian ruang lalu coba lagi.',
  'auth.required': 'Masuk dengan tautan, atau kirim `Authorization: Bearer TOKEN`.',
  'auth.widget_only': 'Token widget hanya membuka obrolan. Masuklah untuk yang lain.',
  'auth.foreign_origin': 'Permintaan dari situs lain memerlukan token, bukan cookie.',
  'rate.exceeded': 'Lebih dari {most} permintaan per menit. Coba lagi dalam {seconds} detik.',
  'body.too_deep': 'Isi permintaan bersarang lebih dari {most} tingkat. Sederhanakan.',
  'body.malformed': 'Isi permintaan bukan JSON yang sah. Periksa lalu kirim lagi.',
  'body.malformed:multipart': 'Isi permintaan bukan data formulir multipart yang sah. Periksa lalu kirim lagi.',
  'web.not_built': 'Aplikasi web belum dibangun. Jalankan `npm run build`.',
  'job.unknown': 'Tidak ada tugas gagal itu. Mungkin sudah berjalan lagi.',
  'channel.forbidden': '{channel} bukan kanal Anda.',
  'model.off': 'Belum ada model yang dipasang. Atur GOOGLE_GENERATIVE_AI_API_KEY atau OPENAI_BASE_URL.',
  'input.too_large': '{what} lebih besar dari {megabytes} MB. Kirim yang lebih kecil, atau pecah menjadi beberapa.',
  'work.too_slow': 'Ini memakan waktu lebih dari {seconds} detik dan dihentikan.',
  'wait.timeout': 'Ini sudah tersimpan dan masih dikerjakan. Lihat lagi nanti.',
  'file.missing': 'Berkas tersimpan {sha256} hilang. Jalankan `arsip verify`.',
  'model.download_failed':
    'Gagal mengunduh {path} dari {host}: {reason}. Periksa jaringan dan HF_ENDPOINT, lalu coba lagi.',
  'model.spent': '{tokens} token model untuk hari ini sudah habis. Jatahnya diperbarui pada tengah malam UTC.',
  'sso.off': 'Masuk dengan akun kantor belum disiapkan di sini. Minta tautan masuk kepada admin.',
  'sso.down': 'Layanan masuk tidak menjawab. Coba lagi sebentar lagi, atau pakai tautan masuk.',
  'sso.expired': 'Proses masuk terlalu lama, atau dimulai di peramban lain. Mulai lagi.',
  'sso.refused':
    'Layanan masuk tidak memasukkan Anda. Coba lagi. Jika terus gagal, admin dapat melihat sebabnya di log.',
  'sso.unverified': 'Layanan masuk belum mengonfirmasi alamat email Anda. Konfirmasi di sana, atau pakai tautan masuk.',
  'sso.stranger': 'Tidak ada yang memakai alamat email itu di sini. Minta admin mengundang Anda.',
  'service.s3_refused':
    'S3 menolak permintaan ({reason}). Admin perlu memeriksa S3_URL, S3_REGION, S3_ACCESS_KEY dan S3_SECRET_KEY.',
  'service.down': '{service} tidak menjawab. Coba lagi sebentar lagi.',
  'record.taken': 'Data lain sudah memakai salah satu nilai ini.',
  'cursor.invalid': 'Kursor ini tidak sah. Berikan `next` dari halaman sebelumnya.',
  'route.unknown': 'Tidak ada {method} {path}. Daftar rute ada di /api/openapi.json.',
};

export const phrases: Translation<typeof en.phrases> = {
  downloadFailed: 'Pembaca foto yang lebih baik tidak dapat diunduh',
  downloadLater: '{reason} Arsip tetap berjalan tanpanya. Anda dapat mengunduhnya nanti di Admin → Sistem.',
  'large.request': 'Permintaan ini',
  'large.file': 'Berkas ini',
  'large.xls': 'Berkas .xls atau workbook terkunci ini',
  'large.record': 'Data ini',
  'large.state': 'State',
  failed: 'Arsip gagal melakukan ini. Penyebabnya ada di log.',
  'mcp.noStream': 'Arsip tidak mengirim pesan MCP tanpa diminta. Gunakan POST.',
  'mcp.noTool': 'Tidak ada alat "{name}". Lihat tools/list.',
};
