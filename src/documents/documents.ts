import type { Departments } from '../people/departments.ts';
import type { People } from '../people/people.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import type { Catalog } from '../topics/catalog.ts';
import { createLessons } from '../vendors/lessons.ts';
import { createVendors, type Vendors } from '../vendors/vendors.ts';
import { createCiting } from './citations.ts';
import { createFiling, type Filing } from './filing.ts';
import { createFiltering } from './filter.ts';
import { createLinking, createSettling, type Linking } from './linking.ts';
import { createLookup, type Lookup } from './lookup.ts';
import { createReferences, type References } from './references.ts';
import { createRevising, type Revising } from './revising.ts';
import { createShelf, type Shelf } from './shelf.ts';
import { createTallies, type Tallies } from './tallies.ts';
import { createUndoing, type Undoing } from './undoing.ts';
import { createVersioning } from './versioning.ts';

export interface Documents extends Filing, Lookup, Tallies, References, Revising, Undoing, Linking {
  shelf: Shelf;
  vendors: Vendors;
  tasks: Task[];
}

export function createDocuments(
  parts: Platform & { catalog: Catalog; departments: Departments; people: People },
): Documents {
  const shelf = createShelf(parts);
  const stored = { ...parts, shelf };
  const vendors = createVendors(stored);
  const lessons = createLessons(stored);
  const settling = createSettling(shelf);
  const whereOf = createFiltering({ ...parts, vendors });
  const lookup = createLookup({ shelf, vendors, lessons, whereOf });
  const reading = { ...stored, vendors, lessons, lookup, cite: createCiting(stored), settle: settling.settle };
  const writing = { ...reading, addVersion: createVersioning(reading) };
  return {
    shelf,
    vendors,
    tasks: [settling.task, vendors.task],
    ...lookup,
    ...createTallies({ shelf, vendors, whereOf }),
    ...createReferences(reading),
    ...createFiling(writing),
    ...createRevising(writing),
    ...createUndoing(writing),
    ...createLinking(writing),
  };
}
