import type { PlainField, RecordData, SchemaField, Value } from '../../../src/records/schema.ts';
import { day, instant } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { locale, t } from '../../kit/localizer.ts';
import { type OptionKey, optionsWithKeys } from '../../kit/options.ts';
import { itemsOf, memberOf } from './records.ts';

/** A value in the reader's words and notation. Empty when there is none. */
export type Display = (field: SchemaField, value: Value) => string;

export const isFigure = ({ type }: SchemaField): boolean =>
  type === 'integer' || type === 'float' || type === 'decimal';

/** The plain values within a value, each with its field. */
function leavesOf(field: SchemaField, value: Value): { field: PlainField; value: Value }[] {
  if (!field.view || value === null) return [];
  if (field.type === 'array') return itemsOf(value).flatMap((item) => leavesOf(field.item, item));
  if (field.type === 'object') return field.fields.flatMap((member) => leavesOf(member, memberOf(value, member.name)));
  return [{ field, value }];
}

function plainText({ type }: PlainField, value: Value): string {
  const text = String(value);
  if (typeof value === 'boolean') return t(value ? 'common.yes' : 'common.no');
  if ((type === 'date' || type === 'datetime') && /^\d{4}-/.test(text) && Date.parse(text)) {
    return type === 'date' ? day(text) : instant(text);
  }
  // An integer stays as it is: it may be a year or a number that people quote.
  const [isNumber, fraction = ''] = /^-?\d+(?:\.(\d{1,20}))?$/.exec(text) ?? [];
  if (!isNumber || (type !== 'float' && type !== 'decimal')) return text;
  const exact = { minimumFractionDigits: fraction.length, maximumFractionDigits: fraction.length };
  return new Intl.NumberFormat(locale.value, exact).format(text as `${number}`);
}

async function fetchNames(fields: SchemaField[], records: RecordData[]): Promise<Map<string, string>> {
  const leaves = records.flatMap((record) => fields.flatMap((field) => leavesOf(field, memberOf(record, field.name))));
  const sources = [...new Set(leaves.flatMap(({ field }) => field.source ?? []))];
  const names = sources.map(async (source) => {
    const keys = leaves.filter(({ field }) => field.source === source).map(({ value }) => value as OptionKey);
    return (await optionsWithKeys(source, keys)).map(({ key, text }) => [`${source} ${key}`, text] as const);
  });
  return new Map((await Promise.all(names)).flat());
}

/** Shows the values of these records. A key from an option source gives way to its item's text once that is known. */
export function useDisplay(fields: () => SchemaField[], records: () => RecordData[]): Display {
  const names = useLoad(() => fetchNames(fields(), records()), { watch: records });
  const display: Display = (field, value) => {
    if (field.type === 'array' && field.item.type === 'object') {
      return itemsOf(value)
        .map((item) => display(field.item, item))
        .join(' · ');
    }
    return leavesOf(field, value)
      .map((leaf) => names.data?.get(`${leaf.field.source} ${leaf.value}`) ?? plainText(leaf.field, leaf.value))
      .join(', ');
  };
  return display;
}
