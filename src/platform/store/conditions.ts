import type { Comparison, Scalar, Where } from './store.ts';

/** What each operator compares with. A plain value in a filter is `eq`. */
type Operands = Required<Comparison> & { eq: Scalar };

/** How one database spells a filter. */
export interface Dialect<Filter> {
  operators: { [Operator in keyof Operands]: (field: string, operand: Operands[Operator]) => Filter };
  allOf(filters: Filter[]): Filter;
  anyOf(filters: Filter[]): Filter;
}

/** Stops an object that stands where a value belongs, before a database could read it as an operator. */
export function plain<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) throw new TypeError('A filter compares with plain values only.');
  return value;
}

/** Checks a filter and spells it, condition by condition and in order. */
export function spell<T, Filter>(where: Where<T> | undefined, dialect: Dialect<Filter>): Filter {
  function compare(field: string, operator: string, operand: unknown): Filter {
    if (!Object.hasOwn(dialect.operators, operator)) throw new TypeError(`A filter has no operator "${operator}".`);
    const checked = operator === 'in' ? (operand as unknown[]).map(plain) : plain(operand);
    return dialect.operators[operator as keyof Operands](field, checked as never);
  }

  const conditions = Object.entries(where ?? {}).flatMap(([field, test]: [string, unknown]): Filter[] => {
    if (test === undefined) return [];
    if (field === 'anyOf' || field === 'allOf') {
      return [dialect[field]((test as Where<T>[]).map((branch) => spell(branch, dialect)))];
    }
    if (typeof test !== 'object' || test === null || Array.isArray(test)) return [compare(field, 'eq', test)];
    return Object.entries(test).flatMap(([operator, operand]) =>
      operand === undefined ? [] : [compare(field, operator, operand)],
    );
  });
  return dialect.allOf(conditions);
}
