import { optionsFrom } from '../node-kinds.ts';

const EQUALS = 'workflows.operator.is';
const COMPARISONS = {
  '!=': 'workflows.operator.isNot',
  '>': 'workflows.operator.moreThan',
  '>=': 'workflows.operator.atLeast',
  '<': 'workflows.operator.lessThan',
  '<=': 'workflows.operator.atMost',
} as const;
const SEARCHES = {
  contains: 'workflows.operator.contains',
  like: 'workflows.operator.like',
  in: 'workflows.operator.oneOf',
  'not in': 'workflows.operator.noneOf',
} as const;

export function operatorOptions(use: 'condition' | 'where'): ReturnType<typeof optionsFrom> {
  return optionsFrom(use === 'where' ? { '=': EQUALS, ...COMPARISONS, ...SEARCHES } : { '==': EQUALS, ...COMPARISONS });
}
