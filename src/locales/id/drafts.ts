import type * as en from '../en/drafts.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {
  no: 'Tidak',
  file: 'Simpan',
  instead: '{amount} saja',
  shallI: 'Saya tidak yakin Anda meminta ini. Jalankan?',
  fileIt: '{what}. Simpan?',
  whatFor: '{amount} itu untuk apa? Atau simpan apa adanya.',
  changeIt: '{code} ({title}): {what}. Ubah?',
  'noExpense.income': 'Sepertinya itu uang masuk, jadi tidak saya hitung sebagai pengeluaran.',
  'noExpense.transfer': 'Sepertinya itu pemindahan uang Anda sendiri, jadi tidak saya hitung sebagai pengeluaran.',
  'noExpense.order': 'Saya tidak bisa membayar atau memindahkan uang. Setelah dibayar, beri tahu saya untuk dicatat.',
  'noExpense.budget':
    'Saya tidak mengelola anggaran, jadi tidak ada yang disimpan. Saya bisa menghitung pengeluaran Anda.',
  'noExpense.reminder': 'Saya tidak bisa membuat pengingat. Setelah dibayar, beri tahu saya untuk dicatat.',
  'noExpense.loan': 'Sepertinya itu pinjaman atau utang, jadi tidak saya hitung sebagai pengeluaran.',
  'noExpense.balance': 'Itu saldo, bukan pembayaran, jadi tidak ada yang disimpan.',
  'noExpense.unpaid': 'Sepertinya itu belum dibayar, jadi tidak ada yang disimpan. Beri tahu saya setelah dibayar.',
  'noExpense.failed': 'Pembayaran itu tidak berhasil, jadi tidak ada yang disimpan.',
};
