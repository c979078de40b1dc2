/** Who is meant by the `to` of a notify or an approval node. */
import type { DocumentRecord } from '../../documents/document.ts';
import { ArsipError } from '../../lib/errors.ts';
import type { Person, Viewer } from '../../people/person.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { fill, textOf, valueAt } from '../state.ts';
import type { NodeInput } from './node.ts';

const GROUPS = ['starter', 'owner', 'manager', 'admins'];

export interface Audience {
  visit: NodeInput;
  document: DocumentRecord | null;
  /** Who will not do is passed over, and in a manager's place the next one up is taken. */
  willDo?(viewer: Viewer): boolean;
}

export async function checkRecipients({ people }: WorkflowDependencies, to: string[]): Promise<void> {
  for (const name of to.filter((given) => !GROUPS.includes(given) && !given.startsWith('state.'))) {
    if (name.includes('@')) await people.byEmail(name);
    else if (!(await people.get(name))) throw nobodyIs(name);
  }
}

/** The document that the state names at `path`, by its call code or as a whole. */
export async function documentAt(
  { documents }: WorkflowDependencies,
  path: string,
  visit: NodeInput,
): Promise<DocumentRecord | null> {
  const callCode = valueAt(visit.state, `${path}.callCode`) ?? valueAt(visit.state, path);
  return callCode ? documents.get(visit.viewer, textOf(callCode)) : null;
}

export async function recipientsOf(parts: WorkflowDependencies, to: string[], audience: Audience): Promise<Viewer[]> {
  const { people, departments } = parts;
  const { visit, document, willDo = () => true } = audience;

  async function fit(ids: string[]): Promise<Viewer[]> {
    const viewers = await Promise.all(ids.map((id) => people.viewer(id)));
    return viewers.flatMap((viewer) => (viewer && willDo(viewer) ? viewer : []));
  }
  const idsOf = (persons: Person[]): string[] => persons.map(({ id }) => id);

  async function nearestManagers(departmentId: string | null): Promise<Viewer[]> {
    const department = departmentId ? await departments.get(departmentId) : null;
    if (!department) return fit(idsOf(await people.admins()));
    const heads = (await people.list()).filter(
      (person) => person.role === 'manager' && person.departmentId === department.id,
    );
    const found = await fit(idsOf(heads));
    return found.length ? found : nearestManagers(department.parentId);
  }

  async function named(name: string): Promise<Viewer[]> {
    if (name === 'starter') return fit([visit.viewer.id]);
    if (name === 'owner') return fit([document?.ownerId ?? visit.viewer.id]);
    if (name === 'manager') return nearestManagers((document ?? visit.viewer).departmentId);
    if (name === 'admins') return fit(idsOf(await people.admins()));
    const person = name.includes('@') ? await people.byEmail(name) : await people.get(name);
    if (!person) throw nobodyIs(name);
    return fit([person.id]);
  }

  const names = to.flatMap((name) => fill(name, visit.state) ?? name).map(textOf);
  const viewers = (await Promise.all(names.map(named))).flat();
  return [...new Map(viewers.map((viewer) => [viewer.id, viewer])).values()];
}

function nobodyIs(name: string): ArsipError {
  return ArsipError.of('invalid', 'person.unknown:recipient', { name, groups: GROUPS.join(', ') });
}
