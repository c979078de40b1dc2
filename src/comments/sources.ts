import type { Claims } from '../claims/claims.ts';
import { claimPath } from '../claims/wording.ts';
import type { Documents } from '../documents/documents.ts';
import { isRefusal } from '../lib/errors.ts';
import { OPERATOR } from '../people/person.ts';
import { documentSubject, type SubjectSource } from './subject.ts';

export function documentThreads(
  documents: Documents,
  requestsAbout: (callCode: string) => Promise<{ approverIds: string[] }[]>,
): SubjectSource {
  return {
    find: (viewer, callCode) =>
      documents
        .get(viewer, callCode)
        .then(documentSubject, (error: unknown) =>
          isRefusal(error) && error.kind === 'missing' ? null : Promise.reject(error),
        ),
    approverIds: async ({ id }) => (await requestsAbout(id)).flatMap(({ approverIds }) => approverIds),
  };
}

export function claimThreads(claims: Claims): SubjectSource {
  return {
    async find(viewer, id) {
      const claim = await claims.find(viewer, id);
      if (!claim) return null;
      const { title, ownerId, departmentId } = claim;
      return { kind: 'claim', id, name: `“${title}”`, path: claimPath(id), ownerId, departmentId };
    },
    async approverIds({ id }) {
      const claim = await claims.get(OPERATOR, id);
      return claim.status === 'draft' ? [] : (await claims.approversOf(claim)).map((person) => person.id);
    },
  };
}
