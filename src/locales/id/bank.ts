import type * as en from '../en/bank.ts';
import type { Translation } from '../wording.ts';

export const phrases: Translation<typeof en.phrases> = {};

export const errors: Translation<typeof en.errors> = {
  'bank.unknown_line': 'Mutasi bank itu tidak ada.',
};
