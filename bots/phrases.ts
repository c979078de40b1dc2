/** What the bots say for themselves. Everything else comes from the agent. */
import type { Phrase } from '../src/lib/voice.ts';

export const PHRASES = {
  stranger: {
    en: 'This chat is not linked to Arsip. Get a code under Settings in the web app, or ask your admin, then send /start CODE.',
    id: 'Obrolan ini belum ditautkan ke Arsip. Ambil kode di Pengaturan pada aplikasi web, atau tanyakan admin, lalu kirim /start KODE.',
  },
  wrongCode: {
    en: 'That code is wrong, used or expired. Get a new one under Settings in the web app.',
    id: 'Kode itu salah, sudah dipakai, atau kedaluwarsa. Ambil yang baru di Pengaturan pada aplikasi web.',
  },
  tooManyGuesses: {
    en: 'Too many wrong codes. Try again in 15 minutes.',
    id: 'Terlalu banyak kode yang salah. Coba lagi dalam 15 menit.',
  },
  codeInGroup: {
    en: 'A code that a group has seen no longer works. Get a new one and send it to me in a private chat.',
    id: 'Kode yang terlihat di grup tidak berlaku lagi. Ambil yang baru dan kirim lewat obrolan pribadi.',
  },
  linked: (name) => ({
    en: `Linked to ${name}. Send a photo of a receipt, or type an expense. /help shows more.`,
    id: `Tertaut ke ${name}. Kirim foto struk, atau ketik pengeluaran. /help untuk selengkapnya.`,
  }),
  unlinked: {
    en: 'This chat is unlinked. Your documents stay in Arsip.',
    id: 'Tautan obrolan ini dilepas. Dokumen Anda tetap ada di Arsip.',
  },
  signIn: (url) => ({
    en: `This link signs you in, once. Do not pass it on.\n${url}`,
    id: `Tautan ini untuk masuk, sekali pakai. Jangan diteruskan.\n${url}`,
  }),
  answeredInPrivate: {
    en: 'I will answer in our private chat.',
    id: 'Saya jawab di obrolan pribadi kita.',
  },
  unsupported: {
    en: 'Sorry, I cannot read that kind of message. Send text, a photo, a file or a voice note.',
    id: 'Maaf, saya tidak bisa membaca pesan seperti itu. Kirim teks, foto, berkas, atau pesan suara.',
  },
  fileTooLarge: (name, megabytes) => ({
    en: `${name} is too big: I can fetch up to ${megabytes} MB here, so it was not filed. Upload it in the web app.`,
    id: `${name} terlalu besar: di sini batasnya ${megabytes} MB, jadi belum tersimpan. Unggah lewat aplikasi web.`,
  }),
  fileNotFetched: (name) => ({
    en: `I could not fetch ${name}, so it was not filed. Please send it again.`,
    id: `Saya gagal mengambil ${name}, jadi belum tersimpan. Silakan kirim ulang.`,
  }),
  fileNotSent: (name, url) => ({
    en: `I could not send ${name} here. Sign in with /login, then get it from ${url}`,
    id: `Saya gagal mengirim ${name} di sini. Masuk dengan /login, lalu ambil di ${url}`,
  }),
  needsAdmin: (channel) => ({ en: `${channel} needs an admin`, id: `${channel} perlu ditangani admin` }),
  pickChoice: (example) => ({
    en: `To choose, send its number, such as ${example}.`,
    id: `Untuk memilih, kirim nomornya, misalnya ${example}.`,
  }),
} satisfies Record<string, Phrase | ((...values: string[]) => Phrase)>;

export const COMMAND_MENU: Record<string, Phrase> = {
  help: { en: 'What I can do', id: 'Yang bisa saya lakukan' },
  recent: { en: 'Your latest documents', id: 'Dokumen terbaru Anda' },
  undo: { en: 'Take back the last change', id: 'Batalkan perubahan terakhir' },
  login: { en: 'A link that signs you in on the web', id: 'Tautan untuk masuk di web' },
  start: { en: 'Link this chat with a code', id: 'Tautkan obrolan ini dengan kode' },
  unlink: { en: 'Unlink this chat', id: 'Lepas tautan obrolan ini' },
};
