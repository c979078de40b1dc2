import { type Column, EXTERNAL_ID, type RecordData, type RecordSchema, type Value } from '../../records/schema.ts';
import { complete, merge } from '../../records/shape.ts';
import { cast, compareDecimals, isObject, valueAt, valuesIn } from '../../records/values.ts';
import { setAt } from '../parsing/assemble.ts';

type Given = Value | undefined;

function sameValue({ field }: Column, left: Given = null, right: Given = null): boolean {
  if (left === right) return true;
  const [a, b] = field.type === 'decimal' ? [cast('decimal', left), cast('decimal', right)] : [];
  return typeof a === 'string' && typeof b === 'string' && compareDecimals(a, b) === 0;
}

/** Whether two records hold the same values. 45.5 and 45.50 are one amount. */
export function sameRecord({ columns }: RecordSchema, left: RecordData, right: RecordData): boolean {
  const agreesOn = (column: Column): boolean => {
    const [ours, theirs] = [valuesIn(left, column), valuesIn(right, column)];
    return ours.length === theirs.length && ours.every((value, at) => sameValue(column, value, theirs[at]));
  };
  return (left[EXTERNAL_ID] ?? null) === (right[EXTERNAL_ID] ?? null) && columns.every(agreesOn);
}

/** Makes the function that fills in the fields that a sheet has no column for. A sheet with all of them needs none. */
export function completerFor(schema: RecordSchema, headings: Record<string, string>): (data: RecordData) => RecordData {
  const keys = Object.keys(headings);
  const isWhole = keys.length === schema.columns.length && !keys.includes(EXTERNAL_ID);
  return isWhole ? (data) => data : (data) => complete(schema, data);
}

/** Makes the function that lays a sheet's record over a stored one, leaving alone the fields whose column is absent. */
export function overlayFor(
  schema: RecordSchema,
  headings: Record<string, string>,
): (stored: RecordData, changes: RecordData) => RecordData {
  const isPresent = ({ field }: Column): boolean => Object.hasOwn(headings, field.key);
  const arrays = new Map(schema.columns.flatMap(({ array }) => (array ? [[array.field, array.path]] : [])));
  const partial = [...arrays].flatMap(([field, path]) => {
    const columns = schema.columns.filter(({ array }) => array?.field === field);
    return columns.some(isPresent) && !columns.every(isPresent) ? { path, present: columns.filter(isPresent) } : [];
  });

  return (stored, changes) => {
    const merged = merge(stored, changes);
    for (const { path, present } of partial) {
      const [before, after] = [valueAt(stored, path), valueAt(changes, path)];
      if (Array.isArray(before) && Array.isArray(after)) setAt(merged, path, overlayItems(before, after, present));
    }
    // Values of fields that the schema has since dropped stay, as they do in an edit.
    return merge(stored, complete(schema, merged));
  };
}

/** An item continues the stored one that it agrees with, or else the one in its place if no other has claimed that. */
function overlayItems(stored: Value[], items: Value[], present: Column[]): Value[] {
  const unclaimed = new Set(stored.keys());
  const twins = items.map((item) => {
    const agrees = (at: number): boolean =>
      present.every((column) => sameValue(column, valueAt(stored[at], column.path), valueAt(item, column.path)));
    const twin = [...unclaimed].find(agrees);
    if (twin !== undefined) unclaimed.delete(twin);
    return twin;
  });
  return items.map((item, position) => {
    const earlier = stored[twins[position] ?? (unclaimed.has(position) ? position : -1)];
    return isObject(earlier) && isObject(item) ? merge(earlier, item) : item;
  });
}
