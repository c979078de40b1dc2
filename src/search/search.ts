import type { Documents } from '../documents/documents.ts';
import type { Departments } from '../people/departments.ts';
import type { People } from '../people/people.ts';
import type { Viewer } from '../people/person.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import type { Catalog } from '../topics/catalog.ts';
import { createIndexing, type Indexing } from './indexing.ts';
import { type Neighbourhood, neighbourhoodOf } from './neighbourhood.ts';
import { createRelations, type Relations } from './relations.ts';

export interface Search extends Indexing, Relations {
  neighbourhood(viewer: Viewer, callCode: string, depth: number): Promise<Neighbourhood>;
  tasks: Task[];
  close(): void;
}

export function createSearch(
  parts: Platform & { documents: Documents; people: People; departments: Departments; catalog: Catalog },
): Search {
  const { documents } = parts;
  const { tasks, ...indexing } = createIndexing(parts, async () => {});
  return {
    ...indexing,
    ...createRelations({ ...parts, ...indexing }),
    async neighbourhood(viewer, callCode, depth) {
      const centre = await documents.get(viewer, callCode);
      await indexing.catchUp();
      return neighbourhoodOf(parts, viewer, centre, depth);
    },
    tasks: [...tasks, ...documents.tasks],
    close() {},
  };
}
