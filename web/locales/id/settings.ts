import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/settings.ts';

export const phrases: Translation<typeof en.phrases> = {
  notifications: 'Notifikasi',
  profile: 'Profil',
  regionHint: 'Ini menentukan cara Arsip membaca jumlah dan tanggal Anda, dan kapan hari Anda dimulai.',
  settings: 'Pengaturan',

  'link.scan': 'Pindai kode dengan ponsel atau buka tautannya, lalu kirim pesan yang sudah disiapkan.',
  'link.open': 'Buka {title}',
  'link.orSend': 'Atau kirim ini ke bot',
  'link.expiry': 'Berlaku sekali, sampai {time}. Siapa pun yang mengirimnya bertindak sebagai Anda.',
  'link.noBot': 'Belum ada bot yang tersambung.',
  'link.setUpBot': 'Siapkan bot',
  'link.askAdmin': 'Minta admin menyiapkannya.',

  'chats.linked': 'Obrolan telah ditautkan',
  'chats.unlink.title': 'Lepaskan {channel}?',
  'chats.unlink.text': 'Obrolan itu tidak bisa lagi mengarsipkan atau bertanya. Dokumen Anda tetap ada.',
  'chats.unlink.yes': 'Lepaskan',
  'chats.title': 'Obrolan tertaut',
  'chats.hint': 'Kirim struk dan bertanya dari Telegram atau WhatsApp.',
  'chats.newCode': 'Kode baru',
  'chats.link': 'Tautkan obrolan',
  'chats.empty': 'Belum ada obrolan tertaut.',

  'notices.review': 'Dokumen perlu ditinjau',
  'notices.comment': 'Komentar dan sebutan',
  'notices.import': 'Impor selesai',
  'notices.export': 'Ekspor siap',
  'notices.workflow': 'Pesan dari alur kerja',
  'notices.announcement': 'Pengumuman dan peringatan',
  'notices.hint': 'Permintaan persetujuan selalu sampai kepada Anda.',
  'notices.sendTo': 'Kirim ke {channel}',
  'notices.evenWhileOpen': 'Juga saat saya sedang membuka Arsip',

  'theme.device': 'Ikuti perangkat',
  'theme.light': 'Terang',
  'theme.dark': 'Gelap',
  'theme.label': 'Tema di peramban ini',

  'tokens.unnamed': 'Token tanpa nama',
  'tokens.revoke.title': 'Cabut {name}?',
  'tokens.revoke.text': 'Apa pun yang memakainya langsung berhenti bekerja.',
  'tokens.revoke.yes': 'Cabut',
  'tokens.title': 'Token API',
  'tokens.hint': 'Token memungkinkan program atau klien MCP bertindak dengan hak Anda.',
  'tokens.label': 'Kegunaan token',
  'tokens.labelPlaceholder': 'Untuk apa?',
  'tokens.make': 'Buat token',
  'tokens.made': 'Token baru Anda',
  'tokens.copyNow': 'Salin sekarang. Token tidak ditampilkan lagi.',
};
