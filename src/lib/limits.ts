import type { Phrase } from '../locales/dictionaries.ts';
import { ArsipError } from './errors.ts';

export const MEGABYTE = 1024 * 1024;

/** Limits that every channel shares. Those of one feature stand beside its code. */
export const LIMITS = {
  jsonBytes: 2 * MEGABYTE,
  documentBytes: 50 * MEGABYTE,
  uploadBytes: 200 * MEGABYTE,
  filesPerMessage: 50,
  messageCharacters: 16_000,
  jsonDepth: 32,
} as const;

export function tooLarge(what: Phrase | string, limitBytes: number): ArsipError {
  return ArsipError.of('tooLarge', 'input.too_large', { what, megabytes: limitBytes / MEGABYTE });
}
