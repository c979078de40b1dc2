export const errors = {
  'view.unknown': 'You have no such saved view.',
  'view.too_many': 'You can keep up to {most} views. Delete one first.',
  'person.only_admin': '{email} is the only admin. Make someone else an admin first.',
  'token.unknown': 'You have no such token.',
  'person.self': 'You cannot take away your own access. Ask another admin.',
  'person.unknown:active': 'There is no such person, or they are disabled.',
  'notification.unknown': 'You have no such notification.',
  'link.spent': 'This link was used or has expired. Ask an admin for a new one, or run `arsip user link EMAIL`.',
  'department.unknown': 'There is no such department.',
  'department.unnamed': 'Give the department a name.',
  'department.cycle': 'A department cannot lie below itself. Choose another parent.',
  'person.unknown': 'There is no person "{who}". `arsip user list` shows everyone.',
  'person.taken': 'Someone already has the {taken}. Choose another.',
  'role.too_low': 'This needs the {role} role. Ask an admin.',
} as const;

export const phrases = {
  address: 'address {email}',
  handle: 'handle {handle}',
} as const;
