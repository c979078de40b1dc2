/** The roles, and what each may see. */
export const phrases = {
  member: 'Member',
  manager: 'Manager',
  accountant: 'Accountant',
  admin: 'Admin',
  'member.rights': 'Sees their own documents.',
  'manager.rights': 'Sees the documents of their department and of those below it.',
  'accountant.rights': 'Sees every document, and works on the bank and the months. Manages no people or settings.',
  'admin.rights': 'Sees every document, and runs Arsip.',
} as const;
