import { optionsFrom } from '../node-kinds.ts';

const EQUALS = { en: 'is', id: 'sama dengan' };
const COMPARISONS = {
  '!=': { en: 'is not', id: 'tidak sama dengan' },
  '>': { en: 'is more than', id: 'lebih dari' },
  '>=': { en: 'is at least', id: 'paling sedikit' },
  '<': { en: 'is less than', id: 'kurang dari' },
  '<=': { en: 'is at most', id: 'paling banyak' },
};
const SEARCHES = {
  contains: { en: 'contains', id: 'memuat' },
  like: { en: 'is like', id: 'berpola' },
  in: { en: 'is one of', id: 'salah satu dari' },
  'not in': { en: 'is none of', id: 'bukan salah satu dari' },
};

export function operatorOptions(use: 'condition' | 'where'): ReturnType<typeof optionsFrom> {
  return optionsFrom(use === 'where' ? { '=': EQUALS, ...COMPARISONS, ...SEARCHES } : { '==': EQUALS, ...COMPARISONS });
}
