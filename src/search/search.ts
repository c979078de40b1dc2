import type { Documents } from '../documents/documents.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import type { Day } from '../lib/dates.ts';
import type { Departments } from '../people/departments.ts';
import type { People } from '../people/people.ts';
import type { Viewer } from '../people/person.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import type { Catalog } from '../topics/catalog.ts';
import type { Answer } from './answers/answer.ts';
import { type Asking, createAnswering } from './answers/answering.ts';
import { createIndexing, type Indexing } from './indexing.ts';
import { type Parsed, parseQuestion } from './language/parse.ts';
import { type Neighbourhood, neighbourhoodOf } from './neighbourhood.ts';
import { filterOf, type Question } from './question.ts';
import { createRelations, type Relations } from './relations.ts';

export interface Search extends Indexing, Relations {
  /** Reads a question in English or Indonesian by rules. */
  understand(viewer: Viewer, text: string, today: Day): Promise<Parsed>;
  /**
   * The documents that plain words such as "fuel receipts last month" choose. With any word `notUnderstood`, the filter
   * is a guess: say so, or ask, before acting on it.
   */
  filterFrom(viewer: Viewer, text: string, today: Day): Promise<{ filter: DocumentFilter; notUnderstood: string[] }>;
  answer(question: Question, asking: Asking): Promise<Answer>;
  neighbourhood(viewer: Viewer, callCode: string, depth: number): Promise<Neighbourhood>;
  tasks: Task[];
  close(): void;
}

export function createSearch(
  parts: Platform & { documents: Documents; people: People; departments: Departments; catalog: Catalog },
): Search {
  const { documents } = parts;
  const { tasks, ...indexing } = createIndexing(parts, async () => {});
  const understand: Search['understand'] = (viewer, text, today) =>
    parseQuestion(parts, viewer, text, { today, latest: today, locale: viewer.locale });
  return {
    ...indexing,
    ...createRelations({ ...parts, ...indexing }),
    understand,
    answer: createAnswering({ ...parts, ...indexing, similar: async () => [] }),
    async filterFrom(viewer, text, today) {
      const { question, strangeWords } = await understand(viewer, text, today);
      const filter = filterOf(question);
      if (filter.words) await indexing.catchUp();
      return { filter, notUnderstood: strangeWords };
    },
    async neighbourhood(viewer, callCode, depth) {
      const centre = await documents.get(viewer, callCode);
      await indexing.catchUp();
      return neighbourhoodOf(parts, viewer, centre, depth);
    },
    tasks: [...tasks, ...documents.tasks],
    close() {},
  };
}
