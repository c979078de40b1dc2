/** The roles, and what each may see. */
export const phrases = {
  member: 'Member',
  manager: 'Manager',
  admin: 'Admin',
  'member.rights': 'Sees their own documents.',
  'manager.rights': 'Sees the documents of their department and of those below it.',
  'admin.rights': 'Sees every document, and runs Arsip.',
} as const;
