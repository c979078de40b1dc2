import { type LabelKey, t } from './localizer.ts';

/** One line of a select. */
export type SelectChoice = { value: string; label: string };

export const optionsFrom = (labels: Record<string, LabelKey>): SelectChoice[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label: t(label) }));
