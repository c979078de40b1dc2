import type { z } from 'zod';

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

/**
 * A failure that is safe to show. Its message names the cause and the next step.
 *
 * @example throw new ArsipError('missing', 'person.unknown', 'Nobody has that address. See `arsip user list`.')
 */
export class ArsipError extends Error {
  constructor(
    readonly kind: ErrorKind,
    readonly code: string,
    message: string,
    readonly details?: Record<string, unknown>,
  ) {
    super(message);
  }

  get status(): (typeof HTTP_STATUS)[ErrorKind] {
    return HTTP_STATUS[this.kind];
  }
}

/** True when the request itself is at fault, so that trying again cannot help. */
export function isRefusal(error: unknown): error is ArsipError {
  return error instanceof ArsipError && error.status < 500;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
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
