import { fold } from '../lib/text.ts';
import type { Viewer } from '../people/person.ts';
import type { RecordData, Value } from '../records/schema.ts';
import { own, valueAt } from '../records/values.ts';
import type { List } from './lists.ts';
import type { Level, OptionSource } from './source.ts';

/** One record of a source, before it has a place in the tree. */
export interface Node {
  level: Level;
  record: RecordData;
  key: string | number;
  /** The key behind its level's prefix. */
  value: string;
  /** The value of its parent. */
  parent: string | null;
  text: string;
  /** What a search looks in, folded. */
  words: string;
}

export const fieldOf = (record: RecordData, key: string): Value =>
  own(record, key) ?? valueAt(record, key.split('.')) ?? null;

function textOf(record: RecordData, keys: string[], separator: string): string {
  return keys
    .map((key) => fieldOf(record, key))
    .filter((value) => value !== null && value !== '')
    .join(separator);
}

function parentOf({ levels }: OptionSource, level: Level, record: RecordData): string | null {
  const above = levels.find(({ type }) => type === level.parent_type);
  const links = [
    { prefix: level.prefix, key: level.self_referencing_key },
    { prefix: above?.prefix, key: level.foreign_key },
  ];
  const parents = links.flatMap(({ prefix, key }) => {
    const parentKey = key ? fieldOf(record, key) : null;
    return parentKey === null || parentKey === '' ? [] : `${prefix}${parentKey}`;
  });
  return parents[0] ?? null;
}

function passesFilter({ filter }: Level, record: RecordData): boolean {
  return Object.entries(filter).every(([key, wanted]) =>
    [wanted].flat().some((one) => String(one) === String(fieldOf(record, key))),
  );
}

/** The items of one level that pass its filter, in the order that they are shown in. */
export async function readLevel(source: OptionSource, level: Level, list: List, viewer: Viewer): Promise<Node[]> {
  const nodes: Node[] = [];
  for await (const batch of list.read(viewer)) {
    for (const record of batch) {
      const held = fieldOf(record, level.primary_key ?? list.primaryKey);
      if (held === null || !passesFilter(level, record)) continue;
      const key = typeof held === 'number' ? held : String(held);
      const text = textOf(record, level.text_fields, level.text_separator) || String(key);
      const words = fold(textOf(record, level.search_fields ?? level.text_fields, ' '));
      nodes.push({
        level,
        record,
        key,
        value: level.prefix + key,
        parent: parentOf(source, level, record),
        text,
        words,
      });
    }
  }
  const { compare } = new Intl.Collator(viewer.locale, { numeric: true });
  const { order_field: order } = level;
  const rankOf = ({ record, text }: Node): string => (order ? String(fieldOf(record, order)) : text);
  return nodes.sort((a, b) => compare(rankOf(a), rankOf(b)));
}
