/** The error that ended an upload, import, export or run, kept to be shown later. */
import { type Localizer, localizerFor, type Phrase } from './localizer.ts';

export interface StoredError {
  /** In one language, for events and notices. A record of format 1 has only this. */
  error: string | null;
  errorPhrase?: Phrase;
}

export function storedError(reason: Phrase, locale: string): StoredError {
  return { error: localizerFor(locale).say(reason), errorPhrase: reason };
}

export function errorOf({ error, errorPhrase }: StoredError, { say }: Localizer): string | null {
  return error && say(errorPhrase ?? error);
}

/** The record as this person reads it. */
export function withErrorFor<Failable extends StoredError>(reader: { locale: string }, record: Failable): Failable {
  return { ...record, error: errorOf(record, localizerFor(reader.locale)), errorPhrase: undefined };
}
