import { isDeepStrictEqual } from 'node:util';
import { ruleOf, type Value } from '../schema.ts';
import { own } from '../values.ts';
import type { Given, RuleKind, RuleKinds } from './rule.ts';

/** As PHP turns a value into a string. */
function spelled(value: Given): string | null {
  if (value === true) return '1';
  if (value === false || value == null) return '';
  return typeof value === 'object' ? null : String(value);
}

function listed(wanted: boolean): RuleKind {
  return {
    needs: 'VALUE',
    compile(args, field) {
      const allowed = new Set<string | null>(args);
      const isListed = (value: Given): boolean => allowed.has(spelled(value));
      const takesLists = Boolean(ruleOf(field, 'array'));
      const list = args.join(', ');
      return {
        passes: (value) => (takesLists && Array.isArray(value) ? value.every(isListed) : isListed(value)) === wanted,
        says: wanted
          ? { en: `must be one of ${list}`, id: `harus salah satu dari ${list}` }
          : { en: `must not be one of ${list}`, id: `tidak boleh salah satu dari ${list}` },
      };
    },
  };
}

function against(wanted: boolean, en: string, id: string): RuleKind {
  return {
    needs: 'FIELD',
    compile([name = ''], _, refer) {
      const { field, read } = refer(name);
      return {
        passes: (value, scope) => isDeepStrictEqual(value, read(scope)) === wanted,
        says: { en: `must ${en} ${field.header}`, id: `harus ${id} ${field.header}` },
      };
    },
  };
}

function affixed(side: 'startsWith' | 'endsWith', en: string, id: string): RuleKind {
  return {
    needs: 'TEXT',
    compile: (args) => ({
      passes: (value) => args.some((affix) => spelled(value)?.[side](affix)),
      says: { en: `must ${en} ${args.join(' or ')}`, id: `harus ${id} ${args.join(' atau ')}` },
    }),
  };
}

const confirmed: RuleKind = {
  compile: (_, { name }) => ({
    passes: (value, { parent }) => isDeepStrictEqual(value, own(parent, `${name}_confirmation`)),
    says: { en: 'differs from its confirmation', id: 'berbeda dari konfirmasinya' },
  }),
};

const distinct: RuleKind = {
  compile(_, field, refer) {
    const { read } = refer(field.key);
    const repeats = new WeakMap<Value[], Set<Given>>();
    return {
      passes(value, scope) {
        if (Array.isArray(value)) return new Set(value).size === value.length;
        const { items } = scope;
        const valueIn = (item: number): Given =>
          typeof items[item] === 'object' ? read({ ...scope, item }) : items[item];
        if (!repeats.has(items)) repeats.set(items, repeatedIn([...items.keys()].map(valueIn)));
        return !repeats.get(items)?.has(value);
      },
      says: { en: 'has a repeated value', id: 'memiliki nilai ganda' },
    };
  },
};

function repeatedIn(values: Given[]): Set<Given> {
  const unseen = new Set(values);
  return new Set(values.filter((value) => !unseen.delete(value)));
}

export const choiceRules: RuleKinds = {
  in: listed(true),
  not_in: listed(false),
  same: against(true, 'match', 'sama dengan'),
  different: against(false, 'differ from', 'berbeda dari'),
  starts_with: affixed('startsWith', 'start with', 'diawali'),
  ends_with: affixed('endsWith', 'end with', 'diakhiri'),
  confirmed,
  distinct,
};
