import type { Departments } from './departments.ts';
import type { People } from './people.ts';
import type { Viewer } from './person.ts';

type Staff = { people: People; departments: Departments };

/** Those of these people who are not disabled, and will do. */
export async function viewersAmong(
  people: People,
  ids: string[],
  willDo: (person: Viewer) => boolean,
): Promise<Viewer[]> {
  const viewers = await Promise.all(ids.map((id) => people.viewer(id)));
  return viewers.flatMap((viewer) => (viewer && willDo(viewer) ? viewer : []));
}

/** The managers of a department who will do. Where there is none, those of the next one up, and at last the admins. */
export async function nearestManagers(
  staff: Staff,
  departmentId: string | null,
  willDo: (person: Viewer) => boolean,
): Promise<Viewer[]> {
  const { people, departments } = staff;
  const department = departmentId ? await departments.get(departmentId) : null;
  const heads = department
    ? (await people.list()).filter((person) => person.role === 'manager' && person.departmentId === department.id)
    : await people.admins();
  const found = await viewersAmong(
    people,
    heads.map(({ id }) => id),
    willDo,
  );
  return found.length || !department ? found : nearestManagers(staff, department.parentId, willDo);
}
