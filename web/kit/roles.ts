import type { Role } from '../../src/people/person.ts';
import type { LabelKey } from './localizer.ts';

export const ROLE_NAMES: Record<Role, LabelKey> = {
  member: 'roles.member',
  manager: 'roles.manager',
  accountant: 'roles.accountant',
  admin: 'roles.admin',
};

export const ROLE_RIGHTS: Record<Role, LabelKey> = {
  member: 'roles.member.rights',
  manager: 'roles.manager.rights',
  accountant: 'roles.accountant.rights',
  admin: 'roles.admin.rights',
};
