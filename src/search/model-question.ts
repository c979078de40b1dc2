/** Has a model fill in a question that the rules could not place. The figures still come from the records. */
import type { JSONSchema7 } from 'ai';
import { z } from 'zod';
import type { Day } from '../lib/dates.ts';
import { messageOf } from '../lib/errors.ts';
import { shorten } from '../lib/text.ts';
import type { Viewer } from '../people/person.ts';
import type { Platform } from '../platform/platform.ts';
import type { Catalog } from '../topics/catalog.ts';
import { type Question, questionSchema } from './question.ts';

/** Local servers turn a schema into a grammar, and fail on a `pattern` or a long bound. */
const UNSENT = ['pattern', 'maxLength', 'maxItems'] as const;

function instructionsFor({ topics, categories, fields }: Catalog, { currency }: Viewer, today: Day): string {
  return [
    "Turn a question about an office's documents into a query. Give only the fields that the question calls for.",
    `Today is ${today}, and the asker's currency is ${currency}. Set "spending" for a question about money spent.`,
    `Topics: ${topics.map(({ code, name }) => `${code} (${name.en})`).join(', ')}.`,
    `Categories: ${categories.map(({ name }) => name.en).join(', ')}.`,
    ...(fields.length ? [`Fields for "extra": ${fields.map(({ key, type }) => `${key} (${type})`).join(', ')}.`] : []),
  ].join('\n');
}

/** Null when there is no model, it fails, or it makes nothing of the question. */
export async function questionByModel(
  { llm, log, catalog }: Pick<Platform, 'llm' | 'log'> & { catalog: Catalog },
  viewer: Viewer,
  text: string,
  today: Day,
): Promise<Question | null> {
  if (!llm) return null;
  const { generateText, jsonSchema, Output } = await import('ai');
  const schema = z.toJSONSchema(questionSchema, {
    io: 'input',
    target: 'draft-7',
    override({ jsonSchema: part }) {
      for (const keyword of UNSENT) delete part[keyword];
    },
  });
  try {
    const { output } = await generateText({
      model: await llm.modelFor(viewer.id),
      system: instructionsFor(catalog, viewer, today),
      prompt: text,
      output: Output.object({ schema: jsonSchema<object>(schema as JSONSchema7) }),
      temperature: 0,
      maxRetries: 0,
      abortSignal: AbortSignal.timeout(llm.timeoutMs),
    });
    const given = Object.entries(output).filter(([, value]) => value !== null && value !== '' && value.length !== 0);
    const question = questionSchema.parse(Object.fromEntries(given));
    return Object.keys(question).length ? question : null;
  } catch (error) {
    log.warn(
      { reason: shorten(messageOf(error).split(/[\n{]/)[0] ?? '', 200) },
      'The model could not place a question',
    );
    return null;
  }
}
