import type { CountAs } from '../../src/documents/document.ts';
import type { LabelKey } from './localizer.ts';

export const COUNT_AS_LABELS: Record<CountAs, LabelKey> = {
  expense: 'common.countAs.expense',
  personal: 'common.countAs.personal',
  other: 'common.countAs.other',
};
