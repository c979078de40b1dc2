import type { Departments } from '../people/departments.ts';
import type { People } from '../people/people.ts';
import type { Platform } from '../platform/platform.ts';
import type { Catalog } from '../topics/catalog.ts';
import { createFiling, type Filing } from './filing.ts';
import { createLookup, type Lookup } from './lookup.ts';
import { createRevising, type Revising } from './revising.ts';
import { createShelf, type Shelf } from './shelf.ts';

export interface Documents extends Filing, Lookup, Revising {
  shelf: Shelf;
}

export function createDocuments(
  parts: Platform & { catalog: Catalog; departments: Departments; people: People },
): Documents {
  const shelf = createShelf(parts);
  const lookup = createLookup({ ...parts, shelf });
  return { shelf, ...lookup, ...createFiling({ ...parts, shelf }), ...createRevising({ ...parts, shelf, lookup }) };
}
