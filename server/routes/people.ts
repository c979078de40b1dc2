import { z } from 'zod';
import { ArsipError } from '../../src/lib/errors.ts';
import { departmentSchema } from '../../src/people/departments.ts';
import { newPersonSchema, personSchema, profileSchema, ROLES } from '../../src/people/person.ts';
import { route } from '../http/route.ts';

const invitationSchema = z.object({
  person: personSchema,
  signInUrl: z.string(),
  mailed: z.boolean().optional().describe('An invitation with a link of its own is on its way to them'),
});
export type Invitation = z.infer<typeof invitationSchema>;

const name = z.string().trim().min(1).max(120);

const listChanges = (changes: object): string =>
  Object.entries(changes)
    .map(([field, value]) => `${field} = ${value}`)
    .join(', ');

export default [
  route({
    method: 'get',
    path: '/api/admin/people',
    summary: 'List everyone',
    access: 'admin',
    returns: z.object({ people: z.array(personSchema) }),
    handle: async ({ app }) => ({ people: z.array(personSchema).parse(await app.people.list()) }),
  }),
  route({
    method: 'post',
    path: '/api/admin/people',
    summary: 'Invite a person',
    access: 'admin',
    body: newPersonSchema.extend({
      mail: z.boolean().default(true).describe('Mails the invitation, if Arsip sends mail'),
    }),
    status: 201,
    returns: invitationSchema,
    subject: (_, { person }) => `${person.email} (${person.role})`,
    async handle({ app, viewer, body: { mail, ...fields } }) {
      const person = personSchema.parse(await app.people.add(fields));
      const mailed = mail && app.mailOutbox.isOn;
      if (mailed) await app.mailOutbox.post(person.email, 'invitation', { kind: 'invitation', invitedBy: viewer.name });
      return { person, signInUrl: await app.credentials.signInUrl(person.id), mailed };
    },
  }),
  route({
    method: 'patch',
    path: '/api/admin/people/:id',
    summary: 'Change or disable a person',
    access: 'admin',
    body: profileSchema.extend({ role: z.enum(ROLES), departmentId: z.string(), disabled: z.boolean() }).partial(),
    returns: personSchema,
    subject: (changes, { email }) => `${email}: ${listChanges(changes)}`,
    async handle({ app, viewer, params, body }) {
      if (params.id === viewer.id && (body.disabled || (body.role ?? 'admin') !== 'admin')) {
        throw ArsipError.of('invalid', 'person.self');
      }
      return personSchema.parse(await app.people.change(params.id, body));
    },
  }),
  route({
    method: 'post',
    path: '/api/admin/people/:id/link',
    summary: 'Make a sign-in link',
    access: 'admin',
    status: 201,
    returns: invitationSchema,
    subject: (_, { person }) => person.email,
    async handle({ app, params }) {
      const person = await app.people.viewer(params.id);
      if (!person) throw ArsipError.of('missing', 'person.unknown:active');
      return { person: personSchema.parse(person), signInUrl: await app.credentials.signInUrl(person.id) };
    },
  }),
  route({
    method: 'get',
    path: '/api/departments',
    summary: 'List the departments',
    returns: z.object({ departments: z.array(departmentSchema) }),
    handle: async ({ app }) => ({ departments: z.array(departmentSchema).parse(await app.departments.list()) }),
  }),
  route({
    method: 'post',
    path: '/api/admin/departments',
    summary: 'Add a department',
    access: 'admin',
    body: z.object({ name, parentId: z.string().nullable().default(null) }),
    status: 201,
    returns: departmentSchema,
    subject: (_, { code }) => code,
    handle: async ({ app, body }) => departmentSchema.parse(await app.departments.add(body.name, body.parentId)),
  }),
  route({
    method: 'patch',
    path: '/api/admin/departments/:id',
    summary: 'Rename or move a department',
    access: 'admin',
    body: z.object({ name, parentId: z.string().nullable() }).partial(),
    returns: departmentSchema,
    subject: (changes, { code }) => `${code}: ${listChanges(changes)}`,
    async handle({ app, params, body }) {
      const department = await app.departments.change(params.id, body);
      if (body.parentId !== undefined) await app.people.reviewManagers();
      return departmentSchema.parse(department);
    },
  }),
];
