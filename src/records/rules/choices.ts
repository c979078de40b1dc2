import { isDeepStrictEqual } from 'node:util';
import { joinPhrases, phrase } from '../../lib/localizer.ts';
import { labelOf, ruleOf, type Value } from '../schema.ts';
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
        says: wanted ? phrase('rules.in', { list }) : phrase('rules.notIn', { list }),
      };
    },
  };
}

function against(wanted: boolean): RuleKind {
  return {
    needs: 'FIELD',
    compile([name = ''], _, refer) {
      const { field, read } = refer(name);
      return {
        passes: (value, scope) => isDeepStrictEqual(value, read(scope)) === wanted,
        says: phrase(wanted ? 'rules.same' : 'rules.different', { field: labelOf(field) }),
      };
    },
  };
}

function affixed(side: 'startsWith' | 'endsWith'): RuleKind {
  return {
    needs: 'TEXT',
    compile: (args) => ({
      passes: (value) => args.some((affix) => spelled(value)?.[side](affix)),
      says: phrase(`rules.${side}`, { affixes: joinPhrases(args, 'or') }),
    }),
  };
}

const confirmed: RuleKind = {
  compile: (_, { name }) => ({
    passes: (value, { parent }) => isDeepStrictEqual(value, own(parent, `${name}_confirmation`)),
    says: phrase('rules.confirmed'),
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
      says: phrase('rules.distinct'),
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
  same: against(true),
  different: against(false),
  starts_with: affixed('startsWith'),
  ends_with: affixed('endsWith'),
  confirmed,
  distinct,
};
