import type { Notifications } from '../notifications/notifications.ts';
import type { Departments } from '../people/departments.ts';
import type { People } from '../people/people.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { createPurchaseSettling, type PurchaseSettling } from '../purchases/settling.ts';
import type { Catalog } from '../topics/catalog.ts';
import { createVendorCorrections } from '../vendors/corrections.ts';
import { createVendors, type Vendors } from '../vendors/vendors.ts';
import { createCiting } from './citations.ts';
import { createErasing, type Erasing } from './erasing.ts';
import { createFiling, type Filing } from './filing.ts';
import { createFiltering } from './filter.ts';
import type { Guards } from './guards.ts';
import { createLinking, createSettling, type Linking } from './linking.ts';
import { createLookup, type Lookup } from './lookup.ts';
import { createReferences, type References } from './references.ts';
import { createDocumentRepository, type DocumentRepository, type Settle } from './repository.ts';
import { createRevising, type Revising } from './revising.ts';
import { createSums, type Sums } from './sums.ts';
import { createUndoing, type Undoing } from './undoing.ts';
import { createVersioning } from './versioning.ts';

export interface Documents extends Filing, Lookup, Sums, References, Revising, Undoing, Linking, Erasing {
  repository: DocumentRepository;
  guards: Guards;
  vendors: Vendors;
  purchaseSettling: PurchaseSettling;
  settle: Settle;
  tasks: Task[];
}

export function createDocuments(
  parts: Pick<Platform, 'store' | 'graph' | 'events' | 'jobs' | 'log'> & {
    catalog: Catalog;
    departments: Departments;
    people: People;
    notifications: Notifications;
  },
): Documents {
  const repository = createDocumentRepository(parts);
  const stored = { ...parts, repository };
  const vendors = createVendors(stored);
  const corrections = createVendorCorrections(stored);
  const purchaseSettling = createPurchaseSettling({ ...stored, vendors });
  const { settle, task } = createSettling(repository, purchaseSettling);
  const whereOf = createFiltering({ ...parts, vendors });
  const lookup = createLookup({ repository, vendors, corrections, whereOf });
  const reading = { ...stored, vendors, corrections, lookup, cite: createCiting(stored), purchaseSettling, settle };
  const writing = { ...reading, addVersion: createVersioning(reading) };
  return {
    repository,
    guards: repository.guards,
    vendors,
    purchaseSettling,
    settle,
    tasks: [task, vendors.task],
    ...lookup,
    ...createSums({ ...stored, vendors, whereOf }),
    ...createReferences(reading),
    ...createFiling(writing),
    ...createRevising(writing),
    ...createUndoing(writing),
    ...createLinking(writing),
    ...createErasing(writing),
  };
}
