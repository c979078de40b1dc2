import { detectLanguage } from '../src/language/detect.ts';
import { languageOf } from '../src/locales/dictionaries.ts';

/** The language to answer in. A message without words, such as an amount or a button, goes on in that of the last. */
export function languageFor(text: string, locale: string, last = 'en'): string {
  const own = languageOf(locale);
  return own === 'en' ? (detectLanguage(text) ?? last) : own;
}
