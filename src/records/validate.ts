import { localizerFor } from '../lib/localizer.ts';
import { compileRules } from './rules/compile.ts';
import { type Given, isBlank, type RuleScope } from './rules/rule.ts';
import { labelOf, type Problem, type RecordSchema, ruleOf, type SchemaField } from './schema.ts';
import { excusingEmpties, type Validate } from './taking-back.ts';
import { cast, isObject, own, TYPE_HINTS } from './values.ts';

interface ValidatorOptions {
  /** The values are converted cells: their types are right, and null is a blank cell, which runs only implicit rules. */
  sheet?: boolean;
  /** Chooses the language of the messages. */
  locale?: string;
}

/** The rule that a converted cell of each type passes for sure. */
const RULE_OF_TYPE: Partial<Record<SchemaField['type'], string>> = {
  string: 'string',
  integer: 'integer',
  float: 'numeric',
  decimal: 'numeric',
  date: 'date',
  datetime: 'date',
};

type Visit = (value: Given, scope: RuleScope, problems: Problem[]) => void;

/**
 * Compiles a schema's rules once, with Laravel's meaning. `unique` and `exists` need the store: see `checkStored`.
 *
 * @example createValidator(schema)({ name: '' }) // [{ path: 'name', rule: 'required', message: 'Name is required.', … }]
 */
export function createValidator(schema: RecordSchema, options: ValidatorOptions = {}): Validate {
  const { sheet = false, locale = 'en' } = options;
  const { say } = localizerFor(locale);

  function visitGroup(fields: SchemaField[], arrayKey: string): Visit {
    const members = fields.map((field) => ({ name: field.name, visit: visitField(field, arrayKey) }));
    return (parent, scope, problems) => {
      const inner = { ...scope, parent };
      for (const { name, visit } of members) visit(own(parent, name), inner, problems);
    };
  }

  function visitField(field: SchemaField, arrayKey: string): Visit {
    const check = checkValue(field, arrayKey);
    if (field.type === 'object') {
      const members = visitGroup(field.fields, arrayKey);
      return (value, scope, problems) => {
        check(value, scope, problems);
        members(value, scope, problems);
      };
    }
    if (field.type !== 'array') return check;
    const visitItem = visitField(field.item, field.key);
    return (items, scope, problems) => {
      check(items, scope, problems);
      if (!Array.isArray(items)) return;
      for (const [item, value] of items.entries()) visitItem(value, { ...scope, items, item }, problems);
    };
  }

  function checkValue(field: SchemaField, arrayKey: string): Visit {
    const rules = compileRules(schema, field).filter(({ name }) => !sheet || name !== RULE_OF_TYPE[field.type]);
    const implicitRules = rules.filter(({ implicit }) => implicit);
    const [nullable, sometimes, bail] = ['nullable', 'sometimes', 'bail'].map((name) => ruleOf(field, name));
    const fallback = ('default' in field ? field.default : undefined) ?? undefined;
    const problem = (rule: string, says: string, value: Given, { item }: RuleScope): Problem => ({
      path: pathOf(field.key, arrayKey, item),
      key: field.key,
      item,
      rule,
      value: value ?? null,
      message: `${say(labelOf(field))} ${says}.`,
    });

    return (given, scope, problems) => {
      const value = given === undefined ? fallback : given;
      if (value === undefined && sometimes) return;
      const isMissing = value === undefined || (value === null ? sheet || nullable : isBlank(value));
      const before = problems.length;
      for (const rule of isMissing ? implicitRules : rules) {
        if (rule.passes(value, scope)) continue;
        problems.push(problem(rule.name, say(rule.says), value, scope));
        if (rule.implicit || bail) return;
      }
      if (sheet || isMissing || problems.length > before || hasType(field, value)) return;
      problems.push(problem('type', say(TYPE_HINTS[field.type]), value, scope));
    };
  }

  const visitRecord = visitGroup(schema.fields, '');
  const validate: Validate = (record) => {
    const problems: Problem[] = [];
    visitRecord(record, { record, parent: record, items: [], item: null }, problems);
    return problems;
  };
  return sheet ? (record) => excusingEmpties(schema, validate, record) : validate;
}

/** `sites.town` in the second item of `sites` is `sites.1.town`. */
export function pathOf(key: string, arrayKey: string, item: number | null): string {
  return item === null ? key : `${arrayKey}.${item}${key.slice(arrayKey.length)}`;
}

function hasType({ type }: SchemaField, value: Given): boolean {
  if (value === null) return true;
  if (type === 'array') return Array.isArray(value);
  return type === 'object' ? isObject(value) : cast(type, value) !== undefined;
}
