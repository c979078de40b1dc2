import { ArsipError } from '../lib/errors.ts';
import { newId } from '../lib/ids.ts';
import { parseInput } from '../lib/input.ts';
import { phrase } from '../lib/localizer.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { Platform } from '../platform/platform.ts';
import { findOne, update } from '../platform/store/records.ts';
import type { Departments } from './departments.ts';
import { type NewPerson, newPersonSchema, type Person, type Viewer } from './person.ts';

/** Someone's rights changed, so whatever they hold open must be opened again. */
export const accessChanged = defineEvent<{ personId: string }>('person.access-changed');

export type PersonChange = Partial<Omit<Person, 'id' | 'email' | 'handle'>>;

export interface People {
  add(person: NewPerson): Promise<Person>;
  get(id: string): Promise<Person | null>;
  /** Throws when nobody has the address. */
  byEmail(email: string): Promise<Person>;
  list(): Promise<Person[]>;
  /** The admins who are not disabled, the earliest first. */
  admins(): Promise<Person[]>;
  /** Refuses to disable or demote the only admin. */
  change(id: string, fields: PersonChange): Promise<Person>;
  /** After the department tree has changed: what managers hold open may show too much. */
  reviewManagers(): Promise<void>;
  /** Null for someone unknown or disabled. */
  viewer(id: string): Promise<Viewer | null>;
  /** For filing what was accepted from someone who may have been disabled since. They then manage nothing. */
  sender(id: string): Promise<Viewer | null>;
}

export function createPeople(parts: Pick<Platform, 'store' | 'events'> & { departments: Departments }): People {
  const { store, events, departments } = parts;
  const people = store.collection<Person>({
    name: 'people',
    indexes: { email: { fields: ['email'], unique: true }, handle: { fields: ['handle'], unique: true } },
  });
  const unknown = (who: string): ArsipError => ArsipError.of('missing', 'person.unknown', { who });
  const admins: People['admins'] = () => people.find({ where: { role: 'admin', disabled: false } });

  /** With no admin left, nobody could manage the office, and the next start would offer to set it up anew. */
  async function updateKeepingAnAdmin(id: string, fields: PersonChange): Promise<Person | null> {
    const stepsDown = fields.disabled || (fields.role ?? 'admin') !== 'admin';
    const before = stepsDown ? await admins() : [];
    const admin = before.find((person) => person.id === id);
    if (!admin) return update(people, id, () => fields);
    if (before.length > 1) {
      const changed = await update(people, id, () => fields);
      if ((await admins()).length) return changed;
      // The other admin stepped down at the same moment.
      await update(people, id, () => ({ role: admin.role, disabled: false }));
    }
    throw ArsipError.of('conflict', 'person.only_admin', { email: admin.email });
  }

  async function sender(id: string): Promise<Viewer | null> {
    const person = await people.get(id);
    const manages = person?.role === 'manager' && !person.disabled;
    return person && { ...person, managedDepartmentIds: manages ? await departments.subtree(person.departmentId) : [] };
  }

  return {
    sender,
    async add(input) {
      const { department, ...fields } = parseInput(newPersonSchema, input);
      const departmentId = (await departments.ensure(department)).id;
      const added = await people.insert({ id: newId(), ...fields, departmentId, disabled: false });
      if (added) return added;
      const taken = (await findOne(people, { email: fields.email }))
        ? phrase('people.address', { email: fields.email })
        : phrase('people.handle', { handle: fields.handle });
      throw ArsipError.of('conflict', 'person.taken', { taken });
    },
    get: (id) => people.get(id),
    async byEmail(email) {
      const person = await findOne(people, { email: email.trim().toLowerCase() });
      if (!person) throw unknown(email);
      return person;
    },
    list: () => people.find({ orderBy: 'handle' }),
    admins,
    async change(id, fields) {
      if (fields.departmentId && !(await departments.get(fields.departmentId))) {
        throw ArsipError.of('invalid', 'department.unknown');
      }
      const person = await updateKeepingAnAdmin(id, fields);
      if (!person) throw unknown(id);
      if (fields.role || fields.departmentId || fields.disabled) events.publish(accessChanged, { personId: id });
      return person;
    },
    async reviewManagers() {
      for (const { id } of await people.find({ where: { role: 'manager' } }))
        events.publish(accessChanged, { personId: id });
    },
    async viewer(id) {
      const person = await sender(id);
      return person?.disabled ? null : person;
    },
  };
}
