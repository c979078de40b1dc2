import type { Documents } from '../documents/documents.ts';
import { documentSubject, type SubjectSource } from './subject.ts';

export function documentThreads(
  documents: Documents,
  approversOf: (callCode: string) => Promise<string[]>,
): SubjectSource {
  return {
    find: (viewer, callCode) => documents.find(viewer, callCode).then((found) => found && documentSubject(found)),
    approverIds: async ({ id, document }) => (document?.approval?.status === 'pending' ? approversOf(id) : []),
  };
}
