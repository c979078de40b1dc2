/** What a thread is about. Whoever may see its subject may read and write in it, and nobody else. */
import type { DocumentRecord } from '../documents/document.ts';
import type { Owned, Viewer } from '../people/person.ts';

export const SUBJECT_KINDS = ['document', 'claim'] as const;

export interface SubjectRef {
  kind: (typeof SUBJECT_KINDS)[number];
  id: string;
}

export interface ThreadSubject extends SubjectRef, Owned {
  /** What a sentence calls it. */
  name: string;
  /** Its page in the web app. */
  path: string;
  document?: DocumentRecord;
}

export interface SubjectSource {
  /** Null when there is none that the viewer may see. */
  find(viewer: Viewer, id: string): Promise<ThreadSubject | null>;
  /** Those whose decision it waits for. They hear of each comment, as its owner does. */
  approverIds(subject: ThreadSubject): Promise<string[]>;
}

export const documentSubject = (document: DocumentRecord): ThreadSubject => ({
  kind: 'document',
  id: document.id,
  name: document.id,
  path: `/documents/${document.id}`,
  ownerId: document.ownerId,
  departmentId: document.departmentId,
  document,
});

/** How a tool's input names a subject. */
export const subjectInputOf = ({ kind, id }: SubjectRef): { callCode: string } | { claimId: string } =>
  kind === 'document' ? { callCode: id } : { claimId: id };
