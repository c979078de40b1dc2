/**
 * Each line of a file is `{text | turns, locale, homeCurrency, expect, orAsk?}`. `expect` lists what must count as spending
 * afterwards, as `{total, currency, vendor?, date? | daysAgo?}`, or is `{answer: {total, currency}}` for the last reply.
 * With `orAsk`, a question back that writes nothing passes too.
 */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { DocumentView } from '../../src/documents/view.ts';
import { addDays, dayIn } from '../../src/lib/dates.ts';

export interface ChatLabel {
  total: string;
  currency: string;
  vendor?: string | null;
  date?: string;
  daysAgo?: number;
}

export interface ChatSample {
  turns: string[];
  locale: string;
  homeCurrency: string;
  expect: ChatLabel[] | { answer: ChatLabel };
  orAsk?: boolean;
}

export function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => (name.endsWith('.jsonl') ? join(path, name) : []));
}

/** Lines with no label are left out. */
export function samplesIn(file: string): ChatSample[] {
  const lines = readFileSync(file, 'utf8').split('\n').filter(Boolean);
  const parsed = lines.map((line): Partial<ChatSample> & Omit<ChatSample, 'turns'> & { text: string } =>
    JSON.parse(line),
  );
  return parsed.filter(({ expect }) => expect).map(({ text, turns = [text], ...sample }) => ({ ...sample, turns }));
}

export const isSameSum = (found: Pick<DocumentView, 'total' | 'currency'>, { total, currency }: ChatLabel): boolean =>
  found.currency === currency && Number(found.total) === Number(total);

export function matches(document: DocumentView, label: ChatLabel): boolean {
  const { vendor, date, daysAgo = 0 } = label;
  return (
    isSameSum(document, label) &&
    document.date === (date ?? addDays(dayIn('UTC'), -daysAgo)) &&
    (vendor === undefined || document.vendor?.toLowerCase() === vendor?.toLowerCase())
  );
}
