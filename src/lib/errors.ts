import {
  type ErrorKey,
  type ErrorValues,
  inEachLanguage,
  type Phrase,
  textIn,
  translate,
  type Values,
  verbatim,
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
    this.phrase = typeof message === 'string' ? verbatim(message) : message;
  }

  /** The same error, with facts for programs that the API sends beside its message. */
  with(details: Record<string, unknown>): ArsipError {
    return new ArsipError(this.kind, this.code, this.phrase, details);
  }

  get status(): (typeof HTTP_STATUS)[ErrorKind] {
    return HTTP_STATUS[this.kind];
  }
}

/** True when the request itself is at fault, so that trying again cannot help. */
export function isRefusal(error: unknown): error is ArsipError {
  return error instanceof ArsipError && error.status < 500;
}

/** For a `catch`: a refusal becomes null, and any other error goes on. */
export const nullIfRefused = (error: unknown): Promise<null> | null =>
  isRefusal(error) ? null : Promise.reject(error);

/** True when something that Arsip needs is down or full. */
export function isOutage(error: unknown): error is ArsipError {
  return error instanceof ArsipError && error.status >= 500;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What to tell a person about an error, in each language where it is one of Arsip's own. */
export function reasonOf(error: unknown): Phrase {
  return error instanceof ArsipError ? error.phrase : verbatim(messageOf(error));
}

export function diskFull(): ArsipError {
  return ArsipError.of('full', 'disk.full');
}
