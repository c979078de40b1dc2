import { optionsFrom, type SelectChoice } from '../../../kit/choices.ts';
import { COMPARISON_NAMES } from '../node-kinds.ts';

const SEARCHES = {
  contains: 'workflows.operator.contains',
  like: 'workflows.operator.like',
  in: 'workflows.operator.oneOf',
  'not in': 'workflows.operator.noneOf',
} as const;

export function operatorOptions(use: 'condition' | 'where'): SelectChoice[] {
  const comparisons = optionsFrom(COMPARISON_NAMES);
  if (use === 'condition') return comparisons;
  return [...comparisons.map((one) => (one.value === '==' ? { ...one, value: '=' } : one)), ...optionsFrom(SEARCHES)];
}
