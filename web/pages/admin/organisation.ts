import type { Department } from '../../../src/people/departments.ts';
import type { Person } from '../../../src/people/person.ts';
import { api } from '../../kit/api.ts';

/** A department in the tree. Its `line` runs from the top down to itself. */
export type DepartmentNode = Department & { line: Department[] };

export interface Organisation {
  people: Person[];
  /** Each one is followed by those below it. */
  departments: DepartmentNode[];
}

function inTreeOrder(departments: Department[]): DepartmentNode[] {
  const placed = new Map<string, DepartmentNode>();
  function place(department: Department, above: Department[]): void {
    if (placed.has(department.id)) return;
    const line = [...above, department];
    placed.set(department.id, { ...department, line });
    for (const child of departments) if (child.parentId === department.id) place(child, line);
  }
  // Two moves at once can leave a loop with no top. It is listed last, where it can be mended.
  for (const department of [...departments.filter(({ parentId }) => !parentId), ...departments]) place(department, []);
  return [...placed.values()];
}

export async function fetchOrganisation(): Promise<Organisation> {
  const [{ people }, { departments }] = await Promise.all([api.get('/api/admin/people'), api.get('/api/departments')]);
  return { people: people.sort((a, b) => a.name.localeCompare(b.name)), departments: inTreeOrder(departments) };
}

/** The way to a department from the top, such as "Finance / Payables". */
export function pathTo({ departments }: Organisation, id: string, by: 'name' | 'code' = 'name'): string {
  const { line = [] } = departments.find((department) => department.id === id) ?? {};
  return line.map((step) => step[by]).join(' / ');
}
