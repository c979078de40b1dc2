import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/chat.ts';

export const phrases: Translation<typeof en.phrases> = {
  cancelReply: 'Batal membalas',
  attachFiles: 'Lampirkan berkas',
  takePhoto: 'Ambil foto',
  placeholder: 'Kirim pesan ke Arsip',
  message: 'Pesan',
  send: 'Kirim',
  working: 'Sedang dikerjakan…',
  reply: 'Balas',
  chat: 'Obrolan',
  earlierMessages: 'Pesan sebelumnya',
  conversation: 'Percakapan',
  dropToSend: 'Lepaskan untuk mengirim',
  sendAgain: 'Kirim ulang',
  uploading: 'Mengunggah',

  'welcome.expense': 'Ketik pengeluaran',
  'welcome.expenseExample': 'bayar bensin 50rb di Pertamina kemarin',
  'welcome.question': 'Ajukan pertanyaan',
  'welcome.questionExample': 'berapa pengeluaran bulan ini?',
  'welcome.help': 'Lihat kemampuan lain',
  'welcome.helpExample': 'bantuan',
  'welcome.hello': 'Halo',
  'welcome.intro':
    'Kirim struk, faktur atau lembar kerja, atau sebutkan apa yang Anda bayar. Saya arsipkan, dan carikan lagi saat Anda tanya.',
  'welcome.sample': 'Coba struk contoh',
  'welcome.sampleHint': 'Lihat foto dibaca dan diarsipkan',
};
