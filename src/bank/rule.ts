/** Rules for the lines that never have a receipt: fees, transfers, payroll, or any with certain words. */
import { z } from 'zod';
import { words } from '../language/patterns.ts';
import { patterns } from '../language/vocabulary.ts';
import { schemaMessage } from '../lib/input.ts';
import { phrase } from '../lib/localizer.ts';
import { mentions } from '../lib/text.ts';
import { type BankLine, LINE_KINDS, type LineKind } from './line.ts';
import { filedAsExpense, ignored } from './transitions.ts';

export const ruleViewSchema = z.object({
  id: z.string(),
  kind: z.enum(LINE_KINDS).nullable(),
  text: z.string().nullable(),
  action: z.enum(['ignore', 'file']),
  category: z.string().nullable(),
});

export interface BankRule extends z.infer<typeof ruleViewSchema> {
  /** Who owns what it files from an account that nobody holds. */
  authorId: string;
}

export const ruleFields = {
  kind: z.enum(LINE_KINDS).optional().describe('The lines that Arsip takes for this'),
  text: z.string().trim().min(3).max(100).optional().describe('In place of kind: the lines that hold these words'),
  action: ruleViewSchema.shape.action.describe('"file" makes an expense of each'),
  category: z.string().trim().min(1).max(100).optional().describe('Of those expenses'),
};
export const newRuleSchema = z
  .object(ruleFields)
  .refine(({ kind, text }) => !kind !== !text, schemaMessage(phrase('bank.kindOrText')));
export type NewRule = z.infer<typeof newRuleSchema>;

const KINDS = LINE_KINDS.map((kind) => ({ kind, pattern: words(patterns.bank.kinds[kind]) }));

export const kindOf = (description: string): LineKind | null =>
  KINDS.find(({ pattern }) => pattern.test(description))?.kind ?? null;

export function covers({ kind, text, action }: BankRule, line: BankLine): boolean {
  if (line.isExempt || (action === 'file' && line.amount >= 0)) return false;
  return text ? mentions(line.description)(text) : kind === line.kind;
}

/** A rule by words goes before one by kind. Null when none covers the line. */
export function ruledChange(rules: BankRule[], line: BankLine): Partial<BankLine> | null {
  const covering = rules.filter((rule) => covers(rule, line));
  const rule = covering.find(({ text }) => text) ?? covering[0];
  if (!rule) return null;
  const toFile = { ownerId: line.holderId ?? rule.authorId, category: rule.category };
  const change =
    rule.action === 'file' ? filedAsExpense(line, toFile) : ignored(line, rule.kind ?? line.kind ?? 'other');
  return { ...change, ruleId: rule.id };
}
