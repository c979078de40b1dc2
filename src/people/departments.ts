import { z } from 'zod';
import { ArsipError } from '../lib/errors.ts';
import { idFrom } from '../lib/ids.ts';
import { codePart, fold } from '../lib/text.ts';
import type { Platform } from '../platform/platform.ts';
import { findOne, MAX_WRITE_ATTEMPTS, update, writeKeptFailing } from '../platform/store/records.ts';

export const departmentSchema = z.object({
  id: z.string(),
  name: z.string(),
  code: z.string().describe('Its part in call codes. It never changes.'),
  parentId: z.string().nullable(),
});
export type Department = z.infer<typeof departmentSchema>;

export interface Departments {
  get(id: string): Promise<Department | null>;
  list(): Promise<Department[]>;
  /** Finds or makes each step of a path such as "Finance/Payables", and returns the last. */
  ensure(path: string): Promise<Department>;
  /** Returns the one that is there already, if the parent has a department of that name. */
  add(name: string, parentId: string | null): Promise<Department>;
  change(id: string, fields: Partial<Pick<Department, 'name' | 'parentId'>>): Promise<Department>;
  /** The department and everything below it. */
  subtree(id: string): Promise<string[]>;
}

const MAX_CODE_LENGTH = 24;

export function createDepartments({ store }: Pick<Platform, 'store'>): Departments {
  const departments = store.collection<Department>({
    name: 'departments',
    indexes: { code: { fields: ['code'], unique: true } },
  });

  async function ensureOne(name: string, parent: Department | null): Promise<Department> {
    const isNamed = (known: Department): boolean =>
      known.code === name.toUpperCase() || fold(known.name) === fold(name);
    const namesakes = (await departments.find()).filter(isNamed);
    const parentId = parent?.id ?? null;
    // A bare name finds a department at any depth; a path means that very place.
    const known = namesakes.find((namesake) => namesake.parentId === parentId) ?? (parent ? null : namesakes[0]);
    if (known) return known;

    const stem = codePart(name).slice(0, MAX_CODE_LENGTH) || 'DEPT';
    for (let number = 1; number <= MAX_WRITE_ATTEMPTS; number++) {
      const code = number === 1 ? stem : `${stem}${number}`;
      const holder =
        (await departments.insert({ id: idFrom('department', code), name, code, parentId })) ??
        (await findOne(departments, { code }));
      if (holder?.name === name && holder.parentId === parentId) return holder;
    }
    throw writeKeptFailing();
  }

  async function subtree(id: string): Promise<string[]> {
    const all = await departments.find();
    const found = new Set([id]);
    for (const parentId of found) for (const child of all) if (child.parentId === parentId) found.add(child.id);
    return [...found];
  }

  const unknown = (): ArsipError => ArsipError.of('missing', 'department.unknown');

  return {
    get: (id) => departments.get(id),
    list: () => departments.find({ orderBy: 'name' }),
    subtree,
    async ensure(path) {
      let department: Department | null = null;
      for (const name of path.split('/').map((step) => step.trim())) {
        if (name) department = await ensureOne(name, department);
      }
      if (!department) throw ArsipError.of('invalid', 'department.unnamed');
      return department;
    },
    async add(name, parentId) {
      const parent = parentId ? await departments.get(parentId) : null;
      if (parentId && !parent) throw unknown();
      return ensureOne(name, parent);
    },
    async change(id, fields) {
      if (fields.parentId && !(await departments.get(fields.parentId))) throw unknown();
      if (fields.parentId && (await subtree(id)).includes(fields.parentId)) {
        throw ArsipError.of('invalid', 'department.cycle');
      }
      const changed = await update(departments, id, () => fields);
      if (!changed) throw unknown();
      return changed;
    },
  };
}
