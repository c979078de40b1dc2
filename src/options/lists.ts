/** What option sources read: the records of a schema, or one of Arsip's own lists. */

import { documentChanged } from '../documents/document.ts';
import { sha256 } from '../lib/ids.ts';
import { localizerFor, type Phrase } from '../lib/localizer.ts';
import type { Departments } from '../people/departments.ts';
import type { People } from '../people/people.ts';
import { OPERATOR, type Viewer, visibleTo } from '../people/person.ts';
import type { Events } from '../platform/events/events.ts';
import { type Records, recordsChanged } from '../records/records.ts';
import type { RecordData, RecordSchema } from '../records/schema.ts';
import { published } from '../records/shape.ts';
import type { Catalog } from '../topics/catalog.ts';

export interface List {
  primaryKey: string;
  /** The dotted keys that a source may name. */
  fields: string[];
  mayRead(viewer: Viewer): boolean;
  /** Its records depend on who asks. */
  isPersonal: boolean;
  /** Changes whenever `read` would give something else. */
  version(viewer: Viewer): Promise<string>;
  read(viewer: Viewer): AsyncIterable<RecordData[]>;
}

export interface ListParts {
  events: Events;
  people: People;
  departments: Departments;
  catalog: Catalog;
  records: Records;
}

function builtIn<Item>(fields: (keyof Item & string)[], items: (viewer: Viewer) => Item[] | Promise<Item[]>): List {
  return {
    primaryKey: fields[0] ?? '',
    fields,
    mayRead: () => true,
    isPersonal: false,
    // These lists are short.
    version: async (viewer) => sha256(JSON.stringify(await items(viewer))),
    async *read(viewer) {
      const pick = (item: Item): RecordData =>
        Object.fromEntries(fields.map((field) => [field, item[field]])) as RecordData;
      yield (await items(viewer)).map(pick);
    },
  };
}

/** Named in the viewer's language, and numbered in the order of the catalogue. */
function headings(items: { code: string; name: Phrase; parent: string | null }[]): List {
  return builtIn(['code', 'name', 'parent', 'position'], ({ locale }) =>
    items.map((item, position) => ({ ...item, position, name: localizerFor(locale).say(item.name) })),
  );
}

function listOfSchema({ records, events }: ListParts, schema: RecordSchema): List {
  let changes = 0;
  if (schema.documents) events.subscribe(documentChanged, () => changes++);
  else events.subscribe(recordsChanged, (changed) => changed.schema === schema.name && changes++);
  return {
    primaryKey: schema.primaryKey,
    fields: schema.columns.flatMap(({ field, array }) => (field.api && !array ? field.key : [])),
    mayRead: ({ role }) => schema.roles.read.includes(role),
    isPersonal: Boolean(schema.documents),
    version: async (viewer) => JSON.stringify([changes, schema.documents && visibleTo(viewer)]),
    async *read(viewer) {
      for await (const batch of records.all(viewer, schema.name)) yield batch.map((one) => published(schema, one));
    },
  };
}

/** The built-in lists begin with `arsip.`, so that an operator's schema may be called `departments`. */
export function createLists(parts: ListParts): Map<string, List> {
  const { people, departments, catalog, records } = parts;
  const sections = catalog.groups.flatMap(({ code, sections }) => sections.map((one) => ({ ...one, parent: code })));
  const topics = sections.flatMap(({ code, topics }) => topics.map((topic) => ({ ...topic, parent: code })));
  return new Map([
    [
      'arsip.people',
      builtIn(['id', 'name', 'email', 'handle', 'role', 'departmentId', 'disabled'], () => people.list()),
    ],
    ['arsip.departments', builtIn(['id', 'name', 'code', 'parentId'], () => departments.list())],
    ['arsip.groups', headings(catalog.groups.map((group) => ({ ...group, parent: null })))],
    ['arsip.sections', headings(sections)],
    ['arsip.topics', headings(topics)],
    ...records.schemas(OPERATOR).map((schema) => [schema.name, listOfSchema(parts, schema)] as const),
  ]);
}
