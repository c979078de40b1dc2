import type { Role } from '../../src/people/person.ts';
import type { Phrase } from './voice.ts';

export const ROLE_NAMES: Record<Role, Phrase> = {
  member: { en: 'Member', id: 'Anggota' },
  manager: { en: 'Manager', id: 'Manajer' },
  admin: { en: 'Admin', id: 'Admin' },
};

export const ROLE_RIGHTS: Record<Role, Phrase> = {
  member: { en: 'Sees their own documents.', id: 'Melihat dokumennya sendiri.' },
  manager: {
    en: 'Sees the documents of their department and of those below it.',
    id: 'Melihat dokumen departemennya dan departemen di bawahnya.',
  },
  admin: { en: 'Sees every document, and runs Arsip.', id: 'Melihat semua dokumen dan mengelola Arsip.' },
};
