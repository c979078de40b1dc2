import { z } from 'zod';
import { inEachLanguage, type Phrase, textIn } from '../locales/dictionaries.ts';
import { ArsipError } from './errors.ts';

const zodLocales: Partial<Record<string, typeof z.locales.en>> = z.locales;
const ownMessages = new Map<string, Phrase>();

/**
 * A schema's own message. Zod takes one text, so this gives it the English and keeps the rest for `parseInput`.
 *
 * @example z.string().length(1, schemaMessage(phrase('input.oneCharacter')))
 */
export function schemaMessage(message: Phrase): string {
  ownMessages.set(message.en, message);
  return message.en;
}

function faultsIn(language: string, schema: z.ZodType, input: unknown): string {
  const { issues = [] } = schema.safeParse(input, { error: zodLocales[language]?.().localeError }).error ?? {};
  const faults = issues.map(({ path, message }) => {
    const text = textIn(language, ownMessages.get(message) ?? message);
    return path.length ? `${path.join('.')}: ${text}` : text;
  });
  return faults.join('; ');
}

/** Checks outside input against a schema and names each field at fault. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const message = inEachLanguage((language) => faultsIn(language, schema, input));
  throw new ArsipError('invalid', 'input.invalid', message);
}
