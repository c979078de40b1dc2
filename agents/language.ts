import { detectLanguage } from '../src/language/detect.ts';

/** The language to answer in. A message without words, such as an amount or a button, goes on in that of the last. */
export function languageFor(text: string, locale: string, last = 'en'): string {
  return /^id\b/i.test(locale) ? 'id' : (detectLanguage(text) ?? last);
}
