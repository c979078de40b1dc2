import type { BankFields } from '../bank/line.ts';
import type { Instant } from '../lib/dates.ts';
import type { Owned } from '../people/person.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { FileRef } from '../platform/files/files.ts';
import type { LinkType } from '../platform/graph/graph.ts';
import type { CollectionSpec } from '../platform/store/store.ts';
import { type Payment, type PurchaseFields, UNTIED } from '../purchases/purchase.ts';
import type { Valuation } from '../rates/rate.ts';
import type { LineItem } from '../reading/reading.ts';
import type { ExtraKeys, ExtraValues } from './extra.ts';
import { byField, OPTIONAL_FIELDS, type RequiredField, type StoredFields } from './fields.ts';
import { documentTallies } from './tallies.ts';

export const STATUSES = ['filed', 'review', 'void'] as const;
export type Status = (typeof STATUSES)[number];

/** Why a document is in no spending total. The first that applies is given. */
export const NOT_COUNTED = [
  'void',
  'superseded',
  'topic',
  'same_purchase',
  'unconfirmed',
  'rejected',
  'personal',
  'late',
] as const;
export type NotCounted = (typeof NOT_COUNTED)[number];

/** The office's expense, somebody's own, or no expense at all. */
export const COUNT_AS = ['expense', 'personal', 'other'] as const;
export type CountAs = (typeof COUNT_AS)[number];

/** How an amount was worked out from one of the office's rates. There is no receipt for it. */
export interface Allowance {
  kind: 'mileage' | 'per_diem';
  /** As the person gave it. */
  quantity: string;
  unit: 'mi' | 'km' | 'day';
  /** In the document's currency, for each `per`. */
  rate: string;
  per: Allowance['unit'];
}

/** What a version fixes. */
export interface Content extends StoredFields {
  items: LineItem[];
  doubts: string[];
  file: FileRef | null;
  /** The full text lives apart, so that lists and sums stay light. */
  textId: string | null;
  voided: boolean;
  /** A person's word on what it is, which beats what its topic implies. */
  countAs: CountAs | null;
  /** Those of an invoice that have no document of their own. */
  payments: Payment[];
  /** For mileage and per diem. */
  allowance: Allowance | null;
  /** The further fields of its topic. */
  extra: ExtraValues | null;
}

export const BLANK: Omit<Content, RequiredField> = {
  ...byField(OPTIONAL_FIELDS, () => null),
  items: [],
  doubts: [],
  file: null,
  textId: null,
  voided: false,
  countAs: null,
  payments: [],
  allowance: null,
  extra: null,
};

/** The first version holds what is not blank, each later one what it changed. */
export interface Version {
  authorId: string;
  at: Instant;
  /** What made it, such as a message and a position in it. The same cause never makes a second version. */
  cause: string;
  /** Read by a machine, as opposed to stated by a person. */
  read: boolean;
  /** The fields that its author stated or confirmed. No later reading replaces them. */
  stated: string[];
  changes: Partial<Content>;
  /** The revision that it takes back. */
  undoes?: number;
}

/** A link joins the versions that were named, or else the newest when it was made. */
export interface DocumentLink {
  type: LinkType;
  fromRevision: number;
  to: string;
  toRevision: number;
  comment: string | null;
  /** Null when Arsip made it from a citation. */
  authorId: string | null;
  removed: boolean;
}

export const APPROVAL_STATUSES = ['pending', 'approved', 'rejected', 'expired', 'outdated'] as const;

export interface Approval {
  status: (typeof APPROVAL_STATUSES)[number];
  /** The name of whoever decided. */
  by: string | null;
  at: Instant;
  reason?: string;
  /** The revision that was decided on. The decision is `outdated` once its facts have changed. */
  revision?: number;
  /** Format 1 let it stand after its facts had changed, and nobody has looked at it since. */
  overlooked?: boolean;
}

/** What an erased document had, for as long as other features still have copies to clear. */
export interface Remains {
  since: Instant;
  /** By SHA-256. */
  files: string[];
  textIds: string[];
  /** Those that no other document has. */
  vendors: string[];
  causes: string[];
  /** The ids of records that were found to be about it. */
  marks: string[];
}

/** How a document stood when its month was closed. One that arrives later did not count. */
export interface Seal {
  counted: boolean;
  /** Its worth in the office's currency, if it is in another and had a rate. */
  value: Valuation | null;
}

/** The parts of Arsip that must hear of every version. */
export const FOLLOWERS = ['search', 'workflows'] as const;
export type Follower = (typeof FOLLOWERS)[number];

/** A document with all of its versions, so that one write changes both. Its id is its call code. */
export interface DocumentRecord extends Content, Owned, PurchaseFields, BankFields {
  id: string;
  /** OWNER-DEPARTMENT-TOPIC, in which `sequence` counts. */
  series: string;
  sequence: number;
  cause: string;
  /** Sorts by the time of filing. */
  order: string;
  versions: Version[];
  approval: Approval | null;
  /** Every approval and rejection so far, oldest first. */
  decisions?: Approval[];
  /** The claim that holds it. One field of one record, so that no race can put it into two. */
  claimId?: string | null;
  /** Only a marker is left. `id` is that of the audit entry. */
  erased?: { id: string; at: Instant; byId: string; by: string; reason: string };
  remains?: Remains | null;
  /** Set while its month is closed. */
  seal?: Seal | null;
  filedAt: Instant;
  changedAt: Instant;
  links: DocumentLink[];
  /** The documents that it supersedes, or the others of its purchase, have yet to hear of a change. */
  unsettled: boolean;
  /** Every document that has ever superseded it. */
  successors: string[];
  /** The successor that keeps it out of the totals now. */
  supersededBy: string | null;
  /** Per follower, the first revision that it has yet to see. */
  unseen: Record<Follower, number | null>;

  // Derived from the content on every write, for filters, groups and unique keys.
  status: Status;
  month: string | null;
  vendorKey: string | null;
  numberKey: string | null;
  tagKey: string | null;
  extraKeys: ExtraKeys | null;
  extraCount: number | null;
  liveFile: string | null;
  /** The total, unless it is a typed expense. One look here tells whether a new typed expense may repeat a paper. */
  paperTotal: number | null;

  // Set by the repository on every write, by the rule in counting.ts.
  counted: boolean;
  notCounted: NotCounted | null;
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
    categoryOrder: { fields: ['category', 'order'] },
    month: { fields: ['month', 'order'] },
    day: { fields: ['date', 'order'] },
    amount: { fields: ['currency', 'total', 'order'] },
    dueDay: { fields: ['due', 'order'], onlyIf: 'set' },
    vendorMonth: { fields: ['vendorKey', 'month', 'order'] },
    // Holds all that a sum reads, so that adding up a period opens no document.
    sums: {
      fields: [
        'date',
        'total',
        'currency',
        'status',
        'supersededBy',
        'counted',
        'notCounted',
        'topic',
        'category',
        'vendorKey',
        'vendor',
        'month',
        'ownerId',
        'departmentId',
      ],
    },
    number: { fields: ['numberKey'], onlyIf: 'set' },
    citing: { fields: ['citesAny', 'vendorKey', 'order'], onlyIf: 'true' },
    paperTotal: { fields: ['paperTotal', 'date'], onlyIf: 'set' },
    payment: { fields: ['payment.status', 'due'], onlyIf: 'set' },
    extra: { fields: ['extraCount'], onlyIf: 'set' },
    tags: { fields: ['tagKey'], onlyIf: 'set' },
    paidWith: { fields: ['paidWith', 'claimId', 'ownerId'], onlyIf: 'set' },
    claim: { fields: ['claimId'], onlyIf: 'set' },
    shortCode: { fields: ['sequence', 'order'] },
    changed: { fields: ['changedAt'] },
    remains: { fields: ['remains.since'], onlyIf: 'set' },
    unsettled: { fields: ['unsettled'], onlyIf: 'true' },
    ...Object.fromEntries(FOLLOWERS.map((name) => [`unseen-${name}`, { fields: [`unseen.${name}`], onlyIf: 'set' }])),
  },
  retiredIndexes: ['ledger', 'due-search', 'due-workflows'],
  distinct: ['order'],
  blanks: {
    ...{ ...BLANK, ...UNTIED, approval: null, links: [], successors: [], supersededBy: null, notCounted: null },
    ...{
      month: null,
      vendorKey: null,
      numberKey: null,
      tagKey: null,
      extraKeys: null,
      extraCount: null,
      liveFile: null,
      paperTotal: null,
    },
  },
  tallies: documentTallies,
};

/** With `isTied`, it is in a claim or has other papers in its purchase, so the change may bear on those. */
export const documentChanged = defineEvent<Owned & { callCode: string; revision: number; isTied?: true }>(
  'document.changed',
);

export const isTied = ({ claimId, ties, tiedBy }: DocumentRecord): boolean =>
  Boolean(claimId) || ties.length + tiedBy.length > 0;

export const revisionOf = (document: DocumentRecord): number => document.versions.length - 1;

/** The content as it stood at a revision. A field that is newer than the document is blank. */
export function contentAt(document: DocumentRecord, revision: number): Content {
  return Object.assign({ ...BLANK }, ...document.versions.slice(0, revision + 1).map((version) => version.changes));
}

/** The revisions that were taken back, and those that took them back. */
export function cancelledRevisions(versions: Version[]): Set<number> {
  return new Set(versions.flatMap(({ undoes }, revision) => (undoes === undefined ? [] : [undoes, revision])));
}

export function statedFields(versions: Version[]): Set<string> {
  const cancelled = cancelledRevisions(versions);
  return new Set(versions.flatMap(({ stated }, revision) => (cancelled.has(revision) ? [] : stated)));
}

export const linksOf = ({ links }: DocumentRecord, type?: LinkType): DocumentLink[] =>
  links.filter((link) => !link.removed && link.type === (type ?? link.type));
