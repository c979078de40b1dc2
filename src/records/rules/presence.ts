import { joinPhrases, type Phrase, phrase } from '../../lib/localizer.ts';
import { labelOf } from '../schema.ts';
import { NUMERIC } from '../values.ts';
import { type Given, isEmpty, type RuleKind, type RuleKinds } from './rule.ts';

const implicit = (passes: (value: Given) => boolean, says: Phrase): RuleKind => ({
  implicit: true,
  compile: () => ({ passes, says }),
});

function requiredWhen(quantifier: 'some' | 'every', state: 'given' | 'empty'): RuleKind {
  return {
    implicit: true,
    needs: 'FIELD',
    compile(args, _, refer) {
      const others = args.map(refer);
      const headers = others.map(({ field }) => labelOf(field));
      const fields = joinPhrases(headers, quantifier === 'some' ? 'or' : 'and');
      return {
        passes: (value, scope) =>
          !isEmpty(value) || !others[quantifier](({ read }) => isEmpty(read(scope)) === (state === 'empty')),
        says: phrase(state === 'given' ? 'rules.requiredWith' : 'rules.requiredWithout', { fields }),
      };
    },
  };
}

/** PHP's `==` between a value and a parameter, except that booleans and null match only their own names. */
function looselyEquals(value: Given, written: string): boolean {
  if (value === null) return written.toLowerCase() === 'null';
  const text = String(value);
  return text === written || (NUMERIC.test(text) && NUMERIC.test(written) && Number(text) === Number(written));
}

const requiredIf: RuleKind = {
  implicit: true,
  needs: 'FIELD,VALUE',
  compile([name = '', ...values], _, refer) {
    const { field, read } = refer(name);
    const applies = (other: Given): boolean => other !== undefined && values.some((one) => looselyEquals(other, one));
    return {
      passes: (value, scope) => !isEmpty(value) || !applies(read(scope)),
      says: phrase('rules.requiredIf', { field: labelOf(field), values: joinPhrases(values, 'or') }),
    };
  },
};

const requiredUnless: RuleKind = {
  implicit: true,
  needs: 'FIELD,VALUE',
  compile([name = '', ...values], _, refer) {
    const { field, read } = refer(name);
    return {
      passes: (value, scope) => !isEmpty(value) || values.some((one) => looselyEquals(read(scope) ?? null, one)),
      says: phrase('rules.requiredUnless', { field: labelOf(field), values: joinPhrases(values, 'or') }),
    };
  },
};

const YES: Given[] = ['yes', 'on', 'true', '1', 1, true];
const NO: Given[] = ['no', 'off', 'false', '0', 0, false];

export const presenceRules: RuleKinds = {
  required: implicit((value) => !isEmpty(value), phrase('rules.required')),
  filled: implicit((value) => value === undefined || !isEmpty(value), phrase('rules.filled')),
  present: implicit((value) => value !== undefined, phrase('rules.present')),
  prohibited: implicit(isEmpty, phrase('rules.prohibited')),
  accepted: implicit((value) => YES.includes(value), phrase('rules.accepted')),
  declined: implicit((value) => NO.includes(value), phrase('rules.declined')),
  required_with: requiredWhen('some', 'given'),
  required_with_all: requiredWhen('every', 'given'),
  required_without: requiredWhen('some', 'empty'),
  required_without_all: requiredWhen('every', 'empty'),
  required_if: requiredIf,
  required_unless: requiredUnless,
};
