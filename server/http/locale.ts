import type { Context } from 'hono';
import { parseAccept } from 'hono/utils/accept';
import { type Localizer, localizerFor } from '../../src/lib/localizer.ts';
import { LANGUAGES } from '../../src/locales/dictionaries.ts';
import { matchLanguage } from '../../src/locales/wording.ts';

declare module 'hono' {
  interface ContextVariableMap {
    /** Of the person who is signed in. */
    locale?: string;
  }
}

/** Speaks to whoever asked: by their own locale, or by Accept-Language when they are signed out. */
export function localizerOf(c: Context): Localizer {
  const accepted = parseAccept(c.req.header('accept-language') ?? '').filter(({ q }) => q > 0);
  const language = accepted.map(({ type }) => matchLanguage(type, LANGUAGES)).find(Boolean);
  return localizerFor(c.get('locale') ?? language ?? 'en');
}
