import { z } from 'zod';
import { documentViewSchema, totalSchema } from '../documents/view.ts';
import { fileRefSchema } from '../platform/files/files.ts';

/** A tool call that waits for the person's press. */
const actionSchema = z.object({
  label: z.string(),
  tool: z.string(),
  input: z.record(z.string(), z.unknown()),
  choice: z.string().optional().describe('Of the buttons that share a choice, only one can be pressed'),
  answer: z.enum(['yes', 'no', 'same', 'new']).optional().describe('The typed answer that stands for this button'),
  needsPress: z.boolean().optional().describe('No typed answer stands for it'),
});
export type CardAction = z.infer<typeof actionSchema>;

/** Opens a page of the web app, such as `/documents/CODE`. */
const linkSchema = z.object({ label: z.string(), path: z.string() });
export type Link = z.infer<typeof linkSchema>;

/**
 * What Arsip shows a person, made by code from committed records. All of its text is plain text.
 * Each channel draws `documents` itself, below `text`, so the text does not repeat their details.
 */
export const cardSchema = z.object({
  text: z.string(),
  documents: z.array(documentViewSchema).optional(),
  totals: z.array(totalSchema).optional(),
  files: z.array(fileRefSchema).optional(),
  buttons: z.array(z.union([actionSchema, linkSchema])).optional(),
});
export type Card = z.infer<typeof cardSchema>;
