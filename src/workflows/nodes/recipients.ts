/** Who is meant by the `to` of a notify or an approval node. */
import type { DocumentRecord } from '../../documents/document.ts';
import { ArsipError } from '../../lib/errors.ts';
import { nearestManagers, viewersAmong } from '../../people/managers.ts';
import type { Viewer } from '../../people/person.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { fill, textOf, valueAt } from '../state.ts';
import type { NodeInput } from './node.ts';

const GROUPS = ['starter', 'owner', 'manager', 'approvers', 'admins'];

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
  const { people, policy } = parts;
  const { visit, document, willDo = () => true } = audience;
  const { departmentId } = document ?? visit.viewer;
  const ownerId = document?.ownerId ?? visit.viewer.id;
  const fit = (ids: string[]): Promise<Viewer[]> => viewersAmong(people, ids, willDo);

  async function named(name: string): Promise<Viewer[]> {
    if (name === 'starter') return fit([visit.viewer.id]);
    if (name === 'owner') return fit([ownerId]);
    if (name === 'manager') return nearestManagers(parts, departmentId, willDo);
    if (name === 'approvers') return policy.approversFor({ ownerId, departmentId }, willDo);
    if (name === 'admins') return fit((await people.admins()).map(({ id }) => id));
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
