import { z } from 'zod';
import { PAID_WITH } from '../documents/fields.ts';
import { ArsipError } from '../lib/errors.ts';
import { schemaMessage } from '../lib/input.ts';
import { phrase } from '../lib/localizer.ts';
import { currencySchema } from '../lib/money.ts';
import { codePart } from '../lib/text.ts';
import type { Where } from '../platform/store/store.ts';

/** Each may do all that those before it may. */
export const ROLES = ['member', 'manager', 'accountant', 'admin'] as const;
export type Role = (typeof ROLES)[number];

function accepts(check: (value: string) => unknown): (value: string) => boolean {
  return (value) => {
    try {
      check(value);
      return true;
    } catch {
      return false;
    }
  };
}

/** What people may change about themselves. */
export const profileSchema = z.object({
  name: z.string().trim().min(1).max(120),
  locale: z.string().refine(accepts(Intl.getCanonicalLocales), schemaMessage(phrase('input.locale'))),
  currency: currencySchema,
  timeZone: z.string().refine(
    accepts((timeZone) => new Intl.DateTimeFormat('en', { timeZone })),
    schemaMessage(phrase('input.timeZone')),
  ),
  paidWith: z.enum(PAID_WITH).nullish().describe('Whose money a new expense is, when nothing else says'),
});

export const newPersonSchema = z.object({
  email: z.string().trim().toLowerCase().pipe(z.email()),
  name: profileSchema.shape.name,
  handle: z
    .string()
    .transform(codePart)
    .pipe(
      z
        .string()
        .min(1, schemaMessage(phrase('input.handle')))
        .max(24),
    ),
  department: z.string().trim().min(1).max(200).describe('A name, or a path such as "Finance/Payables"'),
  role: z.enum(ROLES).default('member'),
  locale: profileSchema.shape.locale.default('en-US'),
  currency: currencySchema.default('USD'),
  timeZone: profileSchema.shape.timeZone.default('UTC'),
});
export type NewPerson = z.input<typeof newPersonSchema>;

export const personSchema = z.object({
  id: z.string(),
  email: z.string(),
  handle: z.string(),
  departmentId: z.string(),
  role: z.enum(ROLES),
  disabled: z.boolean(),
  ...profileSchema.shape,
});
export type Person = z.infer<typeof personSchema>;

/** A person, with the departments whose documents they see as a manager. Every read names one. */
export interface Viewer extends Person {
  managedDepartmentIds: string[];
}

/** Whoever runs the command line: an admin's rights, with no sign-in. */
export const OPERATOR: Viewer = {
  id: 'operator',
  email: '',
  name: 'Operator',
  handle: 'OPERATOR',
  departmentId: '',
  role: 'admin',
  disabled: false,
  locale: 'en-US',
  currency: 'USD',
  timeZone: 'UTC',
  managedDepartmentIds: [],
};

export interface Owned {
  ownerId: string;
  departmentId: string;
}

/** Accountants and admins: they see every document, and work on the bank and the months. */
export const keepsBooks = (person: Pick<Person, 'role'>): boolean => hasRole(person, 'accountant');

/** A member sees their own, a manager also their department's and those below it, whoever keeps the books all. */
export function visibleTo({ id, role, managedDepartmentIds }: Viewer): Where<Owned> {
  if (keepsBooks({ role })) return {};
  if (role === 'member') return { ownerId: id };
  return { anyOf: [{ ownerId: id }, { departmentId: { in: managedDepartmentIds } }] };
}

/** `visibleTo` for one thing at hand, such as an event. */
export function canSee(viewer: Viewer, { ownerId, departmentId }: Owned): boolean {
  return keepsBooks(viewer) || viewer.id === ownerId || viewer.managedDepartmentIds.includes(departmentId);
}

export function hasRole(person: Pick<Person, 'role'>, least: Role): boolean {
  return ROLES.indexOf(person.role) >= ROLES.indexOf(least);
}

export function requireRole(person: Pick<Person, 'role'>, least: Role): void {
  if (hasRole(person, least)) return;
  throw ArsipError.of('forbidden', 'role.too_low', { role: least });
}
