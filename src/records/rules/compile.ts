import { closest } from 'fastest-levenshtein';
import { type FieldPlace, placesOf, type RecordSchema, type Rule, type SchemaField } from '../schema.ts';
import { valueAt } from '../values.ts';
import { choiceRules } from './choices.ts';
import { dateRules } from './dates.ts';
import { formatRules } from './formats.ts';
import { presenceRules } from './presence.ts';
import { type Reference, type RuleCheck, RuleFault } from './rule.ts';
import { sizeRules } from './sizes.ts';

const KINDS = new Map(Object.entries({ ...presenceRules, ...formatRules, ...sizeRules, ...choiceRules, ...dateRules }));
/** These steer the other rules, or need the store. */
const CHECKED_ELSEWHERE = ['nullable', 'sometimes', 'bail', 'unique', 'exists'];

interface CompiledRule extends RuleCheck {
  name: string;
  implicit: boolean;
}

/** A field's rules, ready to run. Throws a `RuleFault` on one that is unknown or wrongly written. */
export function compileRules(schema: RecordSchema, field: SchemaField): CompiledRule[] {
  const places = placesOf(schema.fields);
  const refer = (name: string): Reference => referenceTo(name, field, places);

  function compile({ name, args }: Rule): CompiledRule {
    const kind = KINDS.get(name);
    if (!kind) {
      const guess = closest(name, [...KINDS.keys(), ...CHECKED_ELSEWHERE]);
      throw new RuleFault(`there is no rule "${name}". Did you mean "${guess}"?`);
    }
    if (kind.needs && args.length < kind.needs.split(',').length) throw new RuleFault(`write ${name}:${kind.needs}`);
    return { name, implicit: Boolean(kind.implicit), ...kind.compile(args, field, refer) };
  }

  return field.rules.filter(({ name }) => !CHECKED_ELSEWHERE.includes(name)).map(compile);
}

/** A name counts from the record down, as `plan` or `sites.*.town` do; failing that, it names a sibling. */
function referenceTo(written: string, from: SchemaField, places: FieldPlace[]): Reference {
  const key = written.trim().replaceAll('.*', '');
  const home = places.find(({ field }) => field === from)?.array?.field;
  const inReach = places.filter(({ array }) => !array || array.field === home);
  const place = [key, from.key.slice(0, -from.name.length) + key]
    .map((wanted) => inReach.find(({ field }) => field.key === wanted))
    .find(Boolean);
  if (!place) throw new RuleFault(`"${written}" names no field of the record or of the same item`);

  const { field, array, path } = place;
  const fallback = 'default' in field ? field.default : undefined;
  return {
    field,
    read({ record, items, item }) {
      const value = valueAt(array ? items[item ?? 0] : record, path);
      return value === undefined ? fallback : value;
    },
  };
}
