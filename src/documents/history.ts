import { z } from 'zod';
import { toAmount } from '../lib/money.ts';
import { fileRefSchema } from '../platform/files/files.ts';
import type { Payment } from '../purchases/purchase.ts';
import { textsOf } from './content.ts';
import { type Content, contentAt, type DocumentRecord } from './document.ts';
import { extraPathOf } from './extra.ts';

const changeSchema = z.object({ field: z.string(), from: z.string().nullable(), to: z.string().nullable() });
export type Change = z.infer<typeof changeSchema>;

export const versionViewSchema = z.object({
  id: z.string().describe('CALLCODE:REVISION'),
  revision: z.number(),
  authorId: z.string(),
  authorName: z.string(),
  at: z.string(),
  read: z.boolean().describe('Read by a machine, as opposed to stated by a person'),
  undoes: z.number().nullable(),
  changes: z.array(changeSchema),
  decisions: z
    .array(z.object({ status: z.string(), by: z.string().nullable(), at: z.string() }))
    .describe('Who approved or rejected this revision'),
  title: z.string(),
  vendor: z.string().nullable(),
  date: z.string().nullable(),
  total: z.string().nullable(),
  currency: z.string().nullable(),
  file: fileRefSchema.nullable(),
});
export type VersionView = z.infer<typeof versionViewSchema>;

const shownPayment = ({ amount, currency, date }: Payment): string =>
  [amount !== null && currency ? `${toAmount(amount, currency)} ${currency}` : '100%', date].filter(Boolean).join(' ');

/** Each field as text. Those that are too long to show go by a name or a size. */
function shown(content: Content) {
  const { items, doubts, file, textId, voided, countAs, payments } = content;
  return {
    ...textsOf(content),
    items: items.map(({ description, amount }) => `${description} ${amount ?? ''}`.trim()).join(', ') || null,
    doubts: doubts.join(', ') || null,
    file: file && `${file.name} (${file.sha256.slice(0, 8)})`,
    text: textId?.slice(0, 8) ?? null,
    voided: voided ? 'true' : null,
    countAs,
    payments: payments.map(shownPayment).join(', ') || null,
  };
}

/** What a revision changed. Amounts are decimal strings. */
export function changesOf(document: DocumentRecord, revision: number): Change[] {
  const textsAt = (at: number): Record<string, string | null> => {
    const content = contentAt(document, at);
    const extra = Object.entries(content.extra ?? {}).map(([key, value]) => [extraPathOf(key), value]);
    return { ...shown(content), ...Object.fromEntries(extra) };
  };
  const [before, after] = [revision ? textsAt(revision - 1) : {}, textsAt(revision)];
  return Object.keys({ ...after, ...before })
    .map((field) => ({ field, from: before[field] ?? null, to: after[field] ?? null }))
    .filter(({ from, to }) => from !== to);
}

/** Oldest first. `names` gives a person's name by their id. */
export function historyOf(document: DocumentRecord, names: Map<string, string>): VersionView[] {
  return document.versions.map(({ authorId, at, read, undoes = null }, revision) => {
    const content = contentAt(document, revision);
    const { title, vendor, date, total, currency } = shown(content);
    return {
      id: `${document.id}:${revision}`,
      revision,
      authorId,
      authorName: names.get(authorId) ?? authorId,
      at,
      read,
      undoes,
      changes: changesOf(document, revision),
      decisions: (document.decisions ?? []).filter((decision) => decision.revision === revision),
      ...{ title, vendor, date, total, currency, file: content.file },
    };
  });
}
