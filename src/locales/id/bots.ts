import type * as en from '../en/bots.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  stranger:
    'Obrolan ini belum ditautkan ke Arsip. Ambil kode di Pengaturan pada aplikasi web, atau tanyakan admin, lalu kirim /start KODE.',
  wrongCode: 'Kode itu salah, sudah dipakai, atau kedaluwarsa. Ambil yang baru di Pengaturan pada aplikasi web.',
  tooManyGuesses: 'Terlalu banyak kode yang salah. Coba lagi dalam 15 menit.',
  codeInGroup: 'Kode yang terlihat di grup tidak berlaku lagi. Ambil yang baru dan kirim lewat obrolan pribadi.',
  linked: 'Tertaut ke {name}. Kirim foto struk, atau ketik pengeluaran. /help untuk selengkapnya.',
  unlinked: 'Tautan obrolan ini dilepas. Dokumen Anda tetap ada di Arsip.',
  signIn: 'Tautan ini untuk masuk, sekali pakai. Jangan diteruskan.\n{url}',
  answeredInPrivate: 'Saya jawab di obrolan pribadi kita.',
  unsupported: 'Maaf, saya tidak bisa membaca pesan seperti itu. Kirim teks, foto, berkas, atau pesan suara.',
  fileTooLarge:
    '{name} terlalu besar: di sini batasnya {megabytes} MB, jadi belum tersimpan. Unggah lewat aplikasi web.',
  fileDelayed:
    'Saat ini saya belum bisa menyimpan berkas. Saya terus mencoba, lalu memproses berkas ini dan pesan Anda berikutnya sesuai urutan. Tidak perlu dikirim ulang.',
  fileNotFetched: 'Saya gagal mengambil {name}, jadi belum tersimpan. Silakan kirim ulang.',
  fileNotSent: 'Saya gagal mengirim {name} di sini. Masuk dengan /login, lalu ambil di {url}',
  needsAdmin: '{channel} perlu ditangani admin',
  pickChoice: 'Untuk memilih, kirim nomornya, misalnya {example}.',
  'menu.help': 'Yang bisa saya lakukan',
  'menu.recent': 'Dokumen terbaru Anda',
  'menu.undo': 'Batalkan perubahan terakhir',
  'menu.login': 'Tautan untuk masuk di web',
  'menu.start': 'Tautkan obrolan ini dengan kode',
  'menu.unlink': 'Lepas tautan obrolan ini',
  editNotApplied:
    'Saya tidak bisa membaca suntingan Anda, jadi tidak ada yang berubah. Balas kartunya dengan yang benar, misalnya: ralat 54.500',
  unreadable:
    'Pesan itu tidak sampai dalam bentuk yang bisa saya baca, jadi tidak ada yang disimpan atau diubah. Jika itu suntingan, balas kartunya dengan yang benar.',
  choose: 'Pilih',
  connecting: 'Menyambung ke {channel}.',
  connectedAs: 'Tersambung sebagai {account}.',
  notRunning: 'Belum ada server yang menjalankannya. Jalankan `arsip serve`.',
  webhookTooLarge: 'Sebuah permintaan webhook ditolak karena lebih besar dari {megabytes} MB.',
  replyGivenUp: 'Sebuah balasan dihentikan setelah {count} percobaan. Isinya tetap bisa dilihat di aplikasi web.',
  checkName: 'Periksa namanya.',
};

export const errors: Translation<typeof en.errors> = {
  'webhook.off': '{channel} tidak menerima webhook.',
  'chat.unknown': 'Anda tidak punya obrolan tertaut itu.',
  'webhook.malformed': 'Isi permintaan webhook tidak seperti yang dikirim {channel}.',
  'vault.locked':
    'Kunci yang tersimpan tidak terbuka dengan rahasia ini. Kembalikan ARSIP_SECRET atau {file} yang lama di folder data, atau pasangkan ulang.',
  'channel.off': 'Tidak ada kanal "{name}" yang berjalan. {advice}',
};
