/** Lines and statements as programs and pages see them. */
import { z } from 'zod';
import { toAmount } from '../lib/money.ts';
import { keepsBooks, type Viewer } from '../people/person.ts';
import { fileRefSchema } from '../platform/files/files.ts';
import type { BankParts } from './dependencies.ts';
import { STATEMENT_STATUSES, type StatementImport } from './imports/import.ts';
import { type BankLine, IGNORE_REASONS, LINE_KINDS, LINE_STATUSES, type LineShare } from './line.ts';

export const shareViewSchema = z.object({
  kind: z.string().describe('document or claim'),
  id: z.string().describe("A call code, or the claim's id"),
  name: z.string().nullable().describe("The document's vendor or title"),
  date: z.string().nullable(),
  amount: z.string().describe('How much of it the line settles'),
  currency: z.string(),
  isPart: z.boolean(),
});
export type ShareView = z.infer<typeof shareViewSchema>;

export const lineViewSchema = z.object({
  id: z.string(),
  number: z.number().describe('What it is called in chat'),
  accountId: z.string(),
  date: z.string(),
  amount: z.string().describe('Money out is negative'),
  currency: z.string(),
  description: z.string(),
  status: z.enum(LINE_STATUSES),
  callCodes: z.array(z.string()).describe('The documents that it pays, or while it is suggested, most likely pays'),
  pays: z.array(shareViewSchema),
  suggestions: z.array(z.array(shareViewSchema)),
  reason: z.enum(IGNORE_REASONS).nullable(),
  kind: z.enum(LINE_KINDS).nullable(),
  noReceipt: z.boolean().describe('Its document was filed from the line itself'),
});
export type LineView = z.infer<typeof lineViewSchema>;

export const statementViewSchema = z.object({
  id: z.string(),
  file: fileRefSchema,
  account: z.string().nullable(),
  status: z.enum(STATEMENT_STATUSES),
  receivedAt: z.string(),
  isForced: z.boolean(),
  added: z.number(),
  known: z.number(),
  pending: z.number(),
  late: z.number().optional(),
  periods: z.array(
    z.object({
      from: z.string(),
      to: z.string(),
      currency: z.string(),
      opening: z.string().nullable(),
      closing: z.string().nullable(),
    }),
  ),
});
export type StatementView = z.infer<typeof statementViewSchema>;

export function statementViewOf({
  id,
  file,
  accountName,
  status,
  receivedAt,
  isForced,
  counts,
  periods,
}: StatementImport): StatementView {
  const shown = periods.map(({ from, to, currency, opening, closing }) => {
    const decimal = (minor: number | null): string | null => (minor === null ? null : toAmount(minor, currency));
    return { from, to, currency, opening: decimal(opening), closing: decimal(closing) };
  });
  return { id, file, account: accountName, status, receivedAt, isForced, ...counts, periods: shown };
}

/** A holder's line may be paid by a colleague's document, which the holder must not learn of. */
function without(line: BankLine, isSeen: (share: LineShare) => boolean): BankLine {
  const suggestions = line.suggestions.filter((shares) => shares.every(isSeen));
  const status = line.status === 'suggested' && !suggestions.length ? 'missing' : line.status;
  return { ...line, status, suggestions, pays: line.pays.filter(isSeen) };
}

export async function seenBy({ documents }: BankParts, viewer: Viewer, line: BankLine): Promise<BankLine> {
  if (keepsBooks(viewer)) return line;
  const visible = await documents.findMany(viewer, line.mentions);
  return without(line, (share) => visible.some(({ id }) => id === share.id));
}

export async function lineViewsOf({ documents }: BankParts, viewer: Viewer, lines: BankLine[]): Promise<LineView[]> {
  const found = await documents.findMany(
    viewer,
    lines.flatMap(({ mentions }) => mentions),
  );
  const papers = new Map(found.map((document) => [document.id, document]));
  function shareViewOf({ kind, id, settles: { amount, currency }, isPart }: LineShare): ShareView {
    const paper = papers.get(id);
    const name = paper ? (paper.vendor ?? paper.title) : null;
    return {
      kind,
      id,
      name,
      date: paper?.date ?? null,
      amount: toAmount(amount, currency),
      currency,
      isPart: isPart ?? false,
    };
  }
  return lines.map((whole) => {
    const line = without(whole, ({ id }) => keepsBooks(viewer) || papers.has(id));
    const { id, number, accountId, date, currency, description, status, reason, kind, pays, suggestions } = line;
    return {
      ...{
        id,
        number,
        accountId,
        date,
        amount: toAmount(line.amount, currency),
        currency,
        description,
        status,
        reason,
        kind,
      },
      callCodes: (suggestions[0] ?? pays).flatMap((share) => (share.kind === 'document' ? share.id : [])),
      pays: pays.map(shareViewOf),
      suggestions: suggestions.map((shares) => shares.map(shareViewOf)),
      noReceipt: line.filed !== null,
    };
  });
}
