import type * as en from '../en/telegram.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  setup: 'Minta token dari @BotFather, isi TELEGRAM_BOT_TOKEN, lalu mulai ulang.',
  byPolling: 'Tersambung sebagai @{account}, lewat long polling.',
  byWebhook: 'Tersambung sebagai @{account}, lewat webhook.',
  badToken: 'Telegram menolak tokennya. Periksa TELEGRAM_BOT_TOKEN, lalu mulai ulang.',
  taken: 'Program lain mengambil pesan bot ini. Hentikan program itu, atau beri Arsip bot sendiri.',
  badWebhook: '{reason}. PUBLIC_URL harus berupa alamat https publik.',
  tryingAgain: '{reason} Mencoba lagi.',
  wrongSecret: 'Permintaan webhook tanpa rahasia Telegram ditolak. Jika pesan tidak masuk, sambungkan ulang.',
  malformed: 'Sebuah kiriman dari Telegram tidak terbaca dan dilewati.',
};

export const errors: Translation<typeof en.errors> = {
  'webhook.secret': 'Hanya Telegram yang boleh mengirim ke sini, dengan header rahasianya.',
};
