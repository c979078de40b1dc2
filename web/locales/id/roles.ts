import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/roles.ts';

export const phrases: Translation<typeof en.phrases> = {
  member: 'Anggota',
  manager: 'Manajer',
  admin: 'Admin',
  'member.rights': 'Melihat dokumennya sendiri.',
  'manager.rights': 'Melihat dokumen departemennya dan departemen di bawahnya.',
  'admin.rights': 'Melihat semua dokumen dan mengelola Arsip.',
};
