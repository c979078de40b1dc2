import type { Words } from '../../subjects.ts';

export default {
  run: 'jalankan, mulai',
  workflow: 'alur(?: kerja)?',
  beforeDetails: 'untuk, dengan',
  filler: 'alur, kerja, ya',
  emailInput: 'surel',
  nameInput: 'nama',
  notAnAnswer: 'batal(?:kan)?, tidak jadi, bantuan',
  list: '(?:daftar |lihat )?alur kerja(?: apa.*)?',
  approvals: 'persetujuan, setujui, tolak',
  reject: 'tolak',
  because: 'karena, sebab, soalnya, alasan(?:nya)?',
  resubmit: 'ajukan (?:ulang|lagi|kembali), ajukan(?= .*(?:lagi|kembali))',
  again: 'lagi, kembali',
  waitingForMe: 'persetujuan saya, saya setujui',
  approval: '(?:di)?setujui, menyetujui, persetujuan, (?:di)?tolak',
  aroundApproval: 'apakah, apa, siapa, kenapa, mengapa, yang, kapan, sudah, belum',
} satisfies Words<'workflows'>;
