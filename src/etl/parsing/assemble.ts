/** Rows to records: a row with a parent column starts one, and each row adds an item to the arrays that it fills. */
import { type Localizer, phrase } from '../../lib/localizer.ts';
import type { RecordData, Value } from '../../records/schema.ts';
import { own, valueAt } from '../../records/values.ts';
import { Unreadable } from '../values/convention.ts';
import { textOf } from '../values/text.ts';
import { type SheetEntry, shownValue } from './entry.ts';
import type { SourceColumn, TypedRow } from './typed-rows.ts';

const MAX_ITEMS = 10_000;

const ORPHAN = phrase('sheets.noParent');
const TOO_MANY = phrase('sheets.tooManyItems', { most: MAX_ITEMS });

/** A source, with the place of its value in a typed row. */
type Slot = SourceColumn & { at: number };

export interface Assembler {
  /** Returns the entry that the row became part of, or null when it fills none of the schema's columns. */
  add(row: TypedRow): SheetEntry | null;
}

export function createAssembler(sources: SourceColumn[], { say }: Localizer): Assembler {
  const slots: Slot[] = sources.map((source, at) => ({ ...source, at }));
  const parents = slots.filter(({ column }) => !column.array);
  const arrays = new Map(slots.flatMap(({ column: { array } }) => (array ? [[array.field.key, array.path]] : [])));
  const lists = [...arrays].map(([key, path]) => ({
    key,
    path,
    slots: slots.filter(({ column }) => column.array?.field.key === key),
  }));
  let open: SheetEntry | null = null;

  function blame(entry: SheetEntry, row: TypedRow, { heading, position }: Slot, message: string): void {
    const cell = row.cells[position];
    entry.faults ??= [];
    entry.faults.push({ row: row.number, column: heading, value: shownValue(cell && textOf(cell)), message });
  }

  function valueIn(entry: SheetEntry, row: TypedRow, slot: Slot): Value {
    const value = row.values[slot.at];
    if (!(value instanceof Unreadable)) return value ?? slot.column.field.default ?? null;
    blame(entry, row, slot, say(value.says));
    return null;
  }

  function start(row: TypedRow): SheetEntry {
    const entry: SheetEntry = { row: row.number, lastRow: row.number, data: {} };
    for (const slot of slots) {
      const { array, path } = slot.column;
      setAt(entry.data, array?.path ?? path, array ? [] : valueIn(entry, row, slot));
    }
    return entry;
  }

  function addItem(entry: SheetEntry, row: TypedRow, { key, path, slots }: (typeof lists)[number]): void {
    const items = valueAt(entry.data, path) as Value[];
    let item: Value = {};
    for (const slot of slots) {
      if (slot.column.path.length) setAt(item as RecordData, slot.column.path, valueIn(entry, row, slot));
      else item = valueIn(entry, row, slot);
    }
    if (row.number !== entry.row + items.length) {
      entry.itemRows ??= {};
      entry.itemRows[key] ??= items.map((_, earlier) => entry.row + earlier);
      entry.itemRows[key].push(row.number);
    }
    items.push(item);
  }

  return {
    add(row) {
      const isFilled = ({ at }: Slot): boolean => row.values[at] !== undefined;
      const first = slots.find(isFilled);
      if (!first) return null;
      if (parents.some(isFilled)) open = start(row);
      if (!open) {
        const orphan: SheetEntry = { row: row.number, lastRow: row.number, data: {}, broken: [] };
        blame(orphan, row, first, say(ORPHAN));
        return orphan;
      }
      const isOverfull = row.number - open.row >= MAX_ITEMS;
      if (isOverfull && open.lastRow - open.row < MAX_ITEMS) blame(open, row, first, say(TOO_MANY));
      open.lastRow = row.number;
      for (const list of lists) if (!isOverfull && list.slots.some(isFilled)) addItem(open, row, list);
      return open;
    },
  };
}

export function setAt(record: RecordData, path: string[], value: Value): void {
  let parent = record;
  for (let depth = 0; depth < path.length - 1; depth++) {
    const name = path[depth] as string;
    parent[name] = own(parent, name) ?? {};
    parent = parent[name] as RecordData;
  }
  parent[path[path.length - 1] as string] = value;
}
