import type { z } from 'zod';
import {
  type ErrorKey,
  type ErrorValues,
  inEachLanguage,
  type Phrase,
  textIn,
  translate,
  type Values,
} from '../locales/dictionaries.ts';

const HTTP_STATUS = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  missing: 404,
  conflict: 409,
  gone: 410,
  tooLarge: 413,
  unsupported: 415,
  invalid: 422,
  tooMany: 429,
  unavailable: 503,
  full: 507,
} as const;

export type ErrorKind = keyof typeof HTTP_STATUS;

/** A failure that is safe to show. Its message, which is English, names the cause and the next step. */
export class ArsipError extends Error {
  /** The message in each language. */
  readonly phrase: Phrase;

  /**
   * The error that the dictionaries word under this code.
   *
   * @example throw ArsipError.of('missing', 'document.unknown', { code })
   */
  static of<Key extends ErrorKey>(kind: ErrorKind, key: Key, ...values: ErrorValues<Key>): ArsipError;
  static of(kind: ErrorKind, key: string, values?: Values): ArsipError {
    const message = inEachLanguage((language) => translate(`errors.${key}`, values, language));
    return new ArsipError(kind, key.replace(/:.*/, ''), message);
  }

  constructor(
    readonly kind: ErrorKind,
    readonly code: string,
    message: string | Phrase,
    readonly details?: Record<string, unknown>,
  ) {
    super(textIn('en', message));
    this.phrase = typeof message === 'string' ? inEachLanguage(() => message) : message;
  }

  get status(): (typeof HTTP_STATUS)[ErrorKind] {
    return HTTP_STATUS[this.kind];
  }
}

/** True when the request itself is at fault, so that trying again cannot help. */
export function isRefusal(error: unknown): error is ArsipError {
  return error instanceof ArsipError && error.status < 500;
}

/** True when something that Arsip needs is down or full. */
export function isOutage(error: unknown): error is ArsipError {
  return error instanceof ArsipError && error.status >= 500;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What to tell a person about an error, in each language where it is one of Arsip's own. */
export function reasonOf(error: unknown): Phrase {
  return error instanceof ArsipError ? error.phrase : inEachLanguage(() => messageOf(error));
}

/** Checks outside input against a schema and names each field at fault. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) =>
    path.length ? `${path.join('.')}: ${message}` : message,
  );
  throw new ArsipError('invalid', 'input.invalid', faults.join('; '));
}

export function diskFull(): ArsipError {
  return new ArsipError('full', 'disk.full', 'The disk is full, so this was not saved. Free some space and try again.');
}
