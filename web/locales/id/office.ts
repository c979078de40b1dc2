import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/office.ts';

export const phrases: Translation<typeof en.phrases> = {
  title: 'Kantor',
  hint: 'Dengan ini Arsip membedakan faktur Anda sendiri, yang merupakan pemasukan, dari faktur pemasok.',
  name: 'Perusahaan atau kantor',
  taxId: 'NPWP',
  aliases: 'Dikenal juga sebagai',
  aliasesHint: 'Satu per baris, misalnya merek atau nama lama.',
  setupHint: 'Boleh kosong. Seperti pada faktur Anda, agar faktur itu tidak dianggap pengeluaran.',

  'recheck.title': 'Dokumen lama',
  'recheck.hint':
    'Yang kini dinilai berbeda oleh Arsip. Tidak ada yang berubah sebelum Anda terima, dan semuanya bisa diurungkan.',
  'recheck.start': 'Periksa lagi',
  'recheck.running': 'Memeriksa: {count} sejauh ini.',
  'recheck.done': '{count} dokumen sudah diperiksa.',
  'recheck.nothing': 'Tidak ada lagi yang perlu diputuskan.',
  'recheck.accept': 'Terima',
  'recheck.acceptAll': 'Terima {count} ini',
  'recheck.keep': 'Biarkan',
  'recheck.wouldCount': '{from} → {to}. Akan dihitung sebagai pengeluaran.',
  'recheck.wouldNotCount': '{from} → {to}. Tidak akan dihitung lagi sebagai pengeluaran.',
  'recheck.credit': 'Nota kredit. Totalnya akan menjadi {total}.',
};
