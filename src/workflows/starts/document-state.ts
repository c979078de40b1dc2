import { awaitsDecision } from '../../documents/approval.ts';
import { asOf } from '../../documents/as-of.ts';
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
  const document = asOf(catalog, latest, revision);
  const owner = await people.get(document.ownerId);
  const department = await departments.get(document.departmentId);
  // A paper that may repeat a purchase is put up for approval without waiting for the answer.
  const spending = countingOf({ ...document, maybeSameAs: null }, expenseTopicsOf(catalog)).counted;
  return {
    document: viewOf(document),
    changed,
    undecided,
    spending,
    // Own money is approved once, in its claim.
    needsApproval:
      undecided && spending && document.paidWith !== 'own' && (await policy.isAboveApprovalLimit(document)),
    owner: { id: document.ownerId, name: owner?.name, email: owner?.email, department: department?.name },
  };
}

/** Some version of it still awaits a decision. */
export const isUndecided = (document: DocumentRecord): boolean =>
  document.versions.some((_, revision) => awaitsDecision(document, revision));

/** For a run by hand: the state as if the document had just been filed as it stands now. */
export async function stateForDocument(parts: WorkflowDependencies, viewer: Viewer, reference: string): Promise<State> {
  const document = await parts.documents.get(viewer, reference);
  refuseErased(document);
  const changed = Object.keys(contentAt(document, 0));
  return {
    event: 'document.filed',
    ...(await stateAt(parts, document, revisionOf(document), changed, isUndecided(document))),
  };
}
