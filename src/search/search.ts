import type { Documents } from '../documents/documents.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import type { Parsed } from '../language/questions/conditions.ts';
import { parseFollowUp } from '../language/questions/follow-up.ts';
import type { KnownNames } from '../language/questions/names.ts';
import { parseQuestion } from '../language/questions/parse.ts';
import type { Calendar } from '../language/questions/period.ts';
import { takeFieldCondition } from '../language/topic-fields.ts';
import type { Day } from '../lib/dates.ts';
import type { Departments } from '../people/departments.ts';
import type { People } from '../people/people.ts';
import type { Viewer } from '../people/person.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import type { Rates } from '../rates/rates.ts';
import type { Catalog } from '../topics/catalog.ts';
import type { Answer } from './answers/answer.ts';
import { type Asking, createAnswering } from './answers/answering.ts';
import { createIndexing, type Indexing } from './indexing.ts';
import { questionByModel } from './model-question.ts';
import { type Neighbourhood, neighbourhoodOf } from './neighbourhood.ts';
import { filterOf, type Question } from './question.ts';
import { createRelations, type Relations } from './relations.ts';
import { retrieve } from './retrieval.ts';
import { createVectors } from './vectors.ts';

export interface Search extends Indexing, Relations {
  /** Reads a question in English or Indonesian by rules. */
  understand(viewer: Viewer, text: string, today: Day): Promise<Parsed>;
  /** As `understand`, with the model's reading of what the rules cannot place. The chat has its own planner for that. */
  place(viewer: Viewer, text: string, today: Day): Promise<Question>;
  /** Reads "and in October?" as a change to the question before. Null when the text stands by itself. */
  followUp(viewer: Viewer, text: string, today: Day, before: Question): Promise<Parsed | null>;
  /**
   * The documents that plain words such as "fuel receipts last month" choose. Words that were `notUnderstood` only
   * ever narrow the filter, most often to nothing.
   */
  filterFrom(viewer: Viewer, text: string, today: Day): Promise<{ filter: DocumentFilter; notUnderstood: string[] }>;
  /** Whether any of the viewer's documents has to do with a subject. */
  finds(viewer: Viewer, subject: string): Promise<boolean>;
  answer(question: Question, asking: Asking): Promise<Answer>;
  neighbourhood(viewer: Viewer, callCode: string, depth: number): Promise<Neighbourhood>;
  /** The model that search by meaning uses, if any. */
  embedderName(): string | null;
  tasks: Task[];
  close(): void;
}

/** Fewer words are keywords, which need no model. */
const SENTENCE_WORDS = 4;

const calendarOf = ({ locale }: Viewer, today: Day): Calendar => ({ today, latest: today, locale });

export function createSearch(
  parts: Pick<Platform, 'settings' | 'store' | 'graph' | 'jobs' | 'log' | 'llm'> & {
    rates: Rates;
    documents: Documents;
    people: People;
    departments: Departments;
    catalog: Catalog;
  },
): Search {
  const { documents } = parts;
  const vectors = createVectors(parts);
  const { tasks, ...indexing } = createIndexing(parts, vectors.wake);
  const retriever = { ...parts, ...indexing, similar: vectors.similar };
  const namesFor = (viewer: Viewer): KnownNames => ({
    ...parts,
    viewer,
    // While the index is behind, a word may be in a document that it lacks.
    hasMatch: async (filter) => !(await indexing.catchUp()) || (await documents.count(viewer, filter)) > 0,
  });

  async function understand(viewer: Viewer, text: string, today: Day): Promise<Parsed> {
    const calendar = calendarOf(viewer, today);
    const condition = takeFieldCondition(parts.catalog.fields, text, calendar);
    const parsed = await parseQuestion(namesFor(viewer), condition?.rest ?? text, calendar);
    if (!condition) return parsed;
    return { ...parsed, namesDocuments: true, question: { ...parsed.question, extra: condition.extra } };
  }

  async function finds(viewer: Viewer, subject: string): Promise<boolean> {
    await indexing.catchUp();
    return (await retrieve(retriever, viewer, subject, {}, 1)).length > 0;
  }

  async function isUnplaced(viewer: Viewer, text: string, { question, strangeWords }: Parsed): Promise<boolean> {
    if (question.unclear?.length) return true;
    if (text.split(/\s+/).length < SENTENCE_WORDS) return false;
    return question.about ? !(await finds(viewer, question.about)) : strangeWords.length > 0;
  }

  return {
    ...indexing,
    ...createRelations({ ...parts, ...indexing }),
    understand,
    followUp: (viewer, text, today, before) => parseFollowUp(namesFor(viewer), text, before, calendarOf(viewer, today)),
    answer: createAnswering(retriever),
    finds,
    async place(viewer, text, today) {
      const parsed = await understand(viewer, text, today);
      const needsModel = parts.llm && (await isUnplaced(viewer, text, parsed));
      return (needsModel && (await questionByModel(parts, viewer, text, today))) || parsed.question;
    },
    async filterFrom(viewer, text, today) {
      const { question, strangeWords } = await understand(viewer, text, today);
      const { words, ignored = [] } = question;
      const filter = filterOf(
        ignored.length ? { ...question, words: [words ?? [], ignored].flat().join(' ') } : question,
      );
      if (filter.words || filter.anyWords || filter.billWord) await indexing.catchUp();
      return { filter, notUnderstood: [...new Set([...(question.unclear ?? []), ...ignored, ...strangeWords])] };
    },
    async neighbourhood(viewer, callCode, depth) {
      const { document: centre } = await documents.getVersion(viewer, callCode);
      await indexing.catchUp();
      return neighbourhoodOf(parts, viewer, centre, depth);
    },
    embedderName: vectors.embedderName,
    tasks: [...tasks, vectors.task],
    close: vectors.close,
  };
}
