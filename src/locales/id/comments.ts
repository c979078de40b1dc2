import type * as en from '../en/comments.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  empty: 'Tulis komentarnya',
  tooLong: 'Komentar memuat paling banyak {most} karakter. Persingkat',
  commented: '{author} mengomentari {subject}',
  mentioned: '{author} menyebut Anda di {subject}',
  reply: 'Balas',
  write: 'Komentari',
  prompt: 'Tulis komentar Anda untuk {subject}, atau ketik “batal”.',
  added: 'Ditambahkan ke komentar {subject}.',
  told: 'Saya beri tahu {names}.',
  toldNobody: 'Belum ada orang lain yang mengikutinya. Untuk memberi tahu seseorang, sebut dengan @ dan namanya.',
  unreached: 'Tidak diberi tahu: {mentions}. Sebutan hanya sampai kepada orang yang boleh melihatnya.',
  draft: 'Kirim ini sebagai komentar untuk {subject}?\n“{text}”',
  send: 'Kirim komentar',
  orExpense: 'Ini balasan Anda tentang {subject}, atau pengeluaran baru? Belum ada yang saya simpan.\n“{text}”',
  orCorrection: 'Ini balasan Anda tentang {subject}, atau koreksi? Belum ada yang saya simpan.\n“{text}”',
  isExpense: 'Pengeluaran baru',
  isCorrection: 'Koreksi',
  notFiled: 'Saya tidak menyimpannya sebagai pengeluaran. Jika ini pengeluaran baru, gunakan tombolnya.',
  offer: 'Jika tadi itu balasan Anda tentang {subject}, saya bisa meneruskannya.',
  none: 'Belum ada komentar untuk {subject}.',
  thread: 'Komentar untuk {subject}:',
  latest: '{count} komentar terakhir untuk {subject}:',
  line: '{author}, {day}: {text}',
};

export const errors: Translation<typeof en.errors> = {
  'comment.subject_unknown': 'Tidak ada klaim {id}. Periksa id-nya.',
  'comment.claim_unclear': 'Klaim yang mana? Sebut judulnya, misalnya “komentari klaim Dinas Bandung: …”.',
};
