import type { Phrase } from '../../lib/localizer.ts';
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
      const headers = others.map(({ field }) => field.header);
      const [en, id] = quantifier === 'some' ? [' or ', ' atau '] : [' and ', ' dan '];
      return {
        passes: (value, scope) =>
          !isEmpty(value) || !others[quantifier](({ read }) => isEmpty(read(scope)) === (state === 'empty')),
        says:
          state === 'given'
            ? { en: `is required with ${headers.join(en)}`, id: `wajib diisi jika ada ${headers.join(id)}` }
            : { en: `is required without ${headers.join(en)}`, id: `wajib diisi jika tidak ada ${headers.join(id)}` },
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
      says: {
        en: `is required when ${field.header} is ${values.join(' or ')}`,
        id: `wajib diisi jika ${field.header} bernilai ${values.join(' atau ')}`,
      },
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
      says: {
        en: `is required unless ${field.header} is ${values.join(' or ')}`,
        id: `wajib diisi kecuali ${field.header} bernilai ${values.join(' atau ')}`,
      },
    };
  },
};

const YES: Given[] = ['yes', 'on', 'true', '1', 1, true];
const NO: Given[] = ['no', 'off', 'false', '0', 0, false];

export const presenceRules: RuleKinds = {
  required: implicit((value) => !isEmpty(value), { en: 'is required', id: 'wajib diisi' }),
  filled: implicit((value) => value === undefined || !isEmpty(value), { en: 'is empty', id: 'tidak boleh kosong' }),
  present: implicit((value) => value !== undefined, { en: 'must be present', id: 'harus ada' }),
  prohibited: implicit(isEmpty, { en: 'must be left empty', id: 'harus dikosongkan' }),
  accepted: implicit((value) => YES.includes(value), { en: 'must be accepted', id: 'harus disetujui' }),
  declined: implicit((value) => NO.includes(value), { en: 'must be declined', id: 'harus ditolak' }),
  required_with: requiredWhen('some', 'given'),
  required_with_all: requiredWhen('every', 'given'),
  required_without: requiredWhen('some', 'empty'),
  required_without_all: requiredWhen('every', 'empty'),
  required_if: requiredIf,
  required_unless: requiredUnless,
};
