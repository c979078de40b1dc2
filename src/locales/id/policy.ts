import type * as en from '../en/policy.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  negative: 'Berikan nol atau lebih',
  twice: 'Berikan satu jumlah untuk tiap mata uang',
  needsReceipt: 'Kebijakan kantor: setiap pengeluaran memerlukan struk.',
  needsReceiptAbove: 'Kebijakan kantor: pengeluaran di atas {amount} memerlukan struk.',
  overCategory: 'Kebijakan kantor: ini melebihi batas {amount} untuk {category}.',
  categoryLimit: 'Kebijakan kantor: batas untuk {category} adalah {amount}.',
  unchecked: 'Tidak ada kurs untuk memeriksa yang ini.',
  about: '{code} · {breach}',
  sendReceipt: 'Balas pesan ini dengan fotonya.',
};

export const errors: Translation<typeof en.errors> = {
  'policy.approver_invalid': '{who} tidak bisa menyetujui. Pilih manajer atau admin yang masih aktif.',
};
