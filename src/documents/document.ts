import type { Day, Instant } from '../lib/dates.ts';
import type { Owned } from '../people/person.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { FileRef } from '../platform/files/files.ts';
import type { CollectionSpec } from '../platform/store/store.ts';
import type { LineItem } from '../receipts/reading.ts';

export const STATUSES = ['filed', 'review', 'void'] as const;
export type Status = (typeof STATUSES)[number];

/** What a version fixes. `total` and `tax` are minor units of `currency`. */
export interface Content {
  title: string;
  topic: string;
  vendor: string | null;
  date: Day | null;
  total: number | null;
  tax: number | null;
  currency: string | null;
  number: string | null;
  category: string | null;
  items: LineItem[];
  doubts: string[];
  file: FileRef | null;
  /** The full text lives apart, so that lists and sums stay light. */
  textId: string | null;
  voided: boolean;
}

/** The first version holds all of the content, each later one what it changed. */
export interface Version {
  authorId: string;
  at: Instant;
  /** What made it, such as a message and a position in it. The same cause never makes a second version. */
  cause: string;
  /** Read by a machine, as opposed to stated by a person. */
  read: boolean;
  changes: Partial<Content>;
}

export interface Approval {
  status: 'pending' | 'approved' | 'rejected' | 'expired';
  /** The name of whoever decided. */
  by: string | null;
  at: Instant;
}

/** The parts of Arsip that must hear of every version. */
export const FOLLOWERS = ['search', 'workflows'] as const;
export type Follower = (typeof FOLLOWERS)[number];

/** A document with all of its versions, so that one write changes both. Its id is its call code. */
export interface DocumentRecord extends Content, Owned {
  id: string;
  /** OWNER-DEPARTMENT-TOPIC, in which `sequence` counts. */
  series: string;
  sequence: number;
  cause: string;
  /** Sorts by the time of filing. */
  order: string;
  versions: Version[];
  approval: Approval | null;
  supersededBy: string | null;
  /** Per follower, the first revision that it has yet to see. */
  due: Record<Follower, number | null>;

  // Derived from the content on every write, for filters, groups and unique keys.
  status: Status;
  month: string | null;
  vendorKey: string | null;
  liveFile: string | null;
}

export const documentCollection: CollectionSpec<DocumentRecord> = {
  name: 'documents',
  indexes: {
    sequence: { fields: ['series', 'sequence'], unique: true },
    cause: { fields: ['cause'], unique: true },
    file: { fields: ['liveFile', 'ownerId'], unique: true },
    order: { fields: ['order'] },
    owner: { fields: ['ownerId', 'order'] },
    department: { fields: ['departmentId', 'order'] },
    status: { fields: ['status', 'order'] },
    vendor: { fields: ['vendorKey', 'order'] },
    date: { fields: ['date', 'total'] },
    ...Object.fromEntries(FOLLOWERS.map((name) => [`due-${name}`, { fields: [`due.${name}`] }])),
  },
};

export const documentChanged = defineEvent<Owned & { callCode: string; revision: number }>('document.changed');

export const revisionOf = (document: DocumentRecord): number => document.versions.length - 1;

/** The content as it stood at a revision. */
export function contentAt(document: DocumentRecord, revision: number): Content {
  return Object.assign({}, ...document.versions.slice(0, revision + 1).map((version) => version.changes));
}
