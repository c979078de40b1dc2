import { codePart } from '../../src/lib/text.ts';

const MAX_HANDLE_LENGTH = 24;

/** The handle to suggest to a person of this name. */
export const handleFrom = (name: string): string =>
  codePart(name.trim().split(' ')[0] ?? '').slice(0, MAX_HANDLE_LENGTH);
