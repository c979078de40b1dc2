import { awaitsDecision } from '../../documents/approval.ts';
import { derivedFrom } from '../../documents/content.ts';
import { countingOf, expenseTopicsOf } from '../../documents/counting.ts';
import { contentAt, type DocumentRecord, revisionOf } from '../../documents/document.ts';
import { refuseErased } from '../../documents/erasing.ts';
import { viewOf } from '../../documents/view.ts';
import type { Viewer } from '../../people/person.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import type { State } from '../state.ts';

/** What a run knows of a document, as it stood at a revision. */
export async function stateAt(
  { people, departments, catalog, policy }: WorkflowDependencies,
  latest: DocumentRecord,
  revision: number,
  changed: string[],
  undecided = awaitsDecision(latest, revision),
): Promise<State> {
  const content = contentAt(latest, revision);
  const then = {
    ...latest,
    ...content,
    ...derivedFrom(content),
    versions: latest.versions.slice(0, revision + 1),
  };
  const document = { ...then, ...countingOf(then, expenseTopicsOf(catalog)) };
  const owner = await people.get(document.ownerId);
  const department = await departments.get(document.departmentId);
  // A paper that may repeat a purchase is put up for approval without waiting for the answer.
  const spending = countingOf({ ...then, maybeSameAs: null }, expenseTopicsOf(catalog)).counted;
  return {
    document: viewOf(document),
    changed,
    undecided,
    spending,
    needsApproval: undecided && spending && (await policy.isAboveApprovalLimit(document)),
    owner: { id: document.ownerId, name: owner?.name, email: owner?.email, department: department?.name },
  };
}

/** For a run by hand: the state as if the document had just been filed as it stands now. */
export async function stateForDocument(parts: WorkflowDependencies, viewer: Viewer, reference: string): Promise<State> {
  const document = await parts.documents.get(viewer, reference);
  refuseErased(document);
  const changed = Object.keys(document.versions[0]?.changes ?? {});
  const undecided = document.versions.some((_, at) => awaitsDecision(document, at));
  return { event: 'document.filed', ...(await stateAt(parts, document, revisionOf(document), changed, undecided)) };
}
