import { z } from 'zod';
import { type Phrase, verbatim } from '../locales/dictionaries.ts';

/** A phrase in a YAML file: one text for all languages, or a text for English and for any others. */
export const phraseSchema = z
  .union([z.string(), z.object({ en: z.string() }).catchall(z.string())])
  .transform((given): Phrase => (typeof given === 'string' ? verbatim(given) : { ...verbatim(given.en), ...given }));

/** A phrase as the API gives it: its text in each language. */
export const phraseViewSchema = z.object({ en: z.string(), id: z.string() }).catchall(z.string());
