import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/policy.ts';

export const phrases: Translation<typeof en.phrases> = {
  title: 'Kebijakan',
  approval: 'Persetujuan',
  approvalHint:
    'Jumlah dalam mata uang lain dikonversi dengan kurs pada harinya. Jika tidak ada kurs, persetujuan tetap diminta.',
  asksApproval: 'Minta persetujuan untuk pengeluaran besar',
  approvers: 'Siapa yang menyetujui pengeluaran dan klaim',
  approversHint:
    'Salah satu dari mereka memutuskan. Milik mereka sendiri, dan yang tidak boleh mereka lihat, diteruskan ke manajer terdekat.',
  manager: 'Manajer departemen',
  usual: 'Selama Anda belum menetapkan jumlah, batasnya {amount}, atau kira-kira setara dalam mata uang umum lainnya.',
  approvalAbove: 'Persetujuan di atas',
  addApproval: 'Tambah jumlah',
  replaces:
    'Alur kerja “{name}” kini meminta persetujuan dengan batasnya sendiri. Jika Anda menyalakan persetujuan di sini, kebijakan ini menggantikannya. Versi sebelumnya tetap disimpan.',
  alsoAsks:
    'Alur kerja “{name}” juga meminta persetujuan, dengan aturannya sendiri. Jika orang yang dimintai sama, kebijakan ini tidak meminta lagi.',
  receipts: 'Struk',
  receiptsHint: 'Pengeluaran di atas jumlah ini memerlukan struk. Dengan 0, semua pengeluaran memerlukannya.',
  receiptAbove: 'Struk di atas',
  addReceipt: 'Wajibkan struk',
  categories: 'Batas per kategori',
  categoriesHint: 'Jumlah tertinggi untuk satu pengeluaran.',
  atMost: 'Paling banyak',
  addCategory: 'Tambah batas',
  remove: 'Hapus jumlah ini',
  noCategory: 'Pilih kategori',
  badAmount: 'Tulis jumlah, misalnya 500000',
  neverBlocks: 'Pelanggaran ditampilkan pada pengeluarannya, dan tidak pernah menghalangi penyimpanan.',
};
