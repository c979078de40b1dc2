import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/roles.ts';

export const phrases: Translation<typeof en.phrases> = {
  member: 'Anggota',
  manager: 'Manajer',
  accountant: 'Akuntan',
  admin: 'Admin',
  'member.rights': 'Melihat dokumennya sendiri.',
  'manager.rights': 'Melihat dokumen departemennya dan departemen di bawahnya.',
  'accountant.rights':
    'Melihat semua dokumen, serta mengurus bank dan tutup buku. Tidak mengelola orang atau pengaturan.',
  'admin.rights': 'Melihat semua dokumen dan mengelola Arsip.',
};
