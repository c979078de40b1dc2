import { COMPARISON_NAMES, optionsFrom } from '../node-kinds.ts';

const SEARCHES = {
  contains: 'workflows.operator.contains',
  like: 'workflows.operator.like',
  in: 'workflows.operator.oneOf',
  'not in': 'workflows.operator.noneOf',
} as const;

export function operatorOptions(use: 'condition' | 'where'): ReturnType<typeof optionsFrom> {
  const comparisons = optionsFrom(COMPARISON_NAMES);
  if (use === 'condition') return comparisons;
  return [...comparisons.map((one) => (one.value === '==' ? { ...one, value: '=' } : one)), ...optionsFrom(SEARCHES)];
}
