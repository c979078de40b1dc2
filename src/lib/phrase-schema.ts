import { z } from 'zod';
import { inEachLanguage, type Phrase } from '../locales/dictionaries.ts';

/** A phrase in a YAML file: one text for all languages, or a text for English and for any others. */
export const phraseSchema = z
  .union([z.string(), z.object({ en: z.string() }).catchall(z.string())])
  .transform(
    (given): Phrase =>
      typeof given === 'string' ? inEachLanguage(() => given) : { ...inEachLanguage(() => given.en), ...given },
  );
