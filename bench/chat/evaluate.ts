/**
 * Sends labelled messages through the chat of a throw-away Arsip, each from a new person, and scores what is filed.
 * Each line of the file is `{text, locale, homeCurrency, expect: [{total, currency, vendor?, date? | daysAgo?}]}`.
 */
import { readFileSync } from 'node:fs';
import { webChatOf } from '../../agents/message.ts';
import { type App, openApp } from '../../server/app.ts';
import { type DocumentView, viewOf } from '../../src/documents/view.ts';
import { addDays, dayIn } from '../../src/lib/dates.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { scratchFolder } from '../kit/arsip.ts';

interface Label {
  total: string;
  currency: string;
  vendor?: string;
  date?: string;
  daysAgo?: number;
}

interface Sample {
  text: string;
  locale: string;
  homeCurrency: string;
  expect: Label[];
}

async function filedBy(app: App, { text, locale, homeCurrency }: Sample, number: number): Promise<DocumentView[]> {
  const handle = `USER${number}`;
  const fields = { email: `${handle}@example.com`, name: handle, handle, department: 'Samples' };
  const person = await app.people.add({ ...fields, locale, currency: homeCurrency });
  await app.inbox.answered((await app.inbox.receive({ ...webChatOf(person), externalId: 'sample', text })).id);
  const viewer = await app.people.viewer(person.id);
  return viewer ? (await app.documents.list(viewer, {}, { limit: 100 })).records.map(viewOf).reverse() : [];
}

function matches(document: DocumentView | undefined, { total, currency, vendor, date, daysAgo = 0 }: Label): boolean {
  return (
    document?.currency === currency &&
    Number(document.total) === Number(total) &&
    document.date === (date ?? addDays(dayIn('UTC'), -daysAgo)) &&
    (!vendor || document.vendor?.toLowerCase() === vendor.toLowerCase())
  );
}

const [path] = process.argv.slice(2);
if (!path) {
  console.error('Usage: npm run eval:chat -- FILE.jsonl');
  process.exit(2);
}
const lines = readFileSync(path, 'utf8').split('\n').filter(Boolean);
const samples: Sample[] = lines.map((line) => JSON.parse(line));
const app = await openApp(
  parseSettings({ ARSIP_DATA: scratchFolder(), ARSIP_EMBEDDING_MODEL: 'off', LOG_LEVEL: 'error' }),
);
app.work();

const score = { expenses: 0, right: 0, others: 0, wronglyFiled: 0 };
for (const [number, sample] of samples.entries()) {
  const filed = await filedBy(app, sample, number);
  const isRight =
    filed.length === sample.expect.length && sample.expect.every((label, at) => matches(filed[at], label));
  score[sample.expect.length ? 'expenses' : 'others'] += 1;
  if (sample.expect.length && isRight) score.right += 1;
  if (!sample.expect.length && !isRight) score.wronglyFiled += 1;
  const found = filed.map(({ total, currency, vendor, date }) => [total, currency, vendor, date].join(' '));
  if (!isRight) console.error(`${JSON.stringify(sample.text)} filed ${found.join('; ') || 'nothing'}`);
}
await app.close();
console.log(`Expenses filed right: ${score.right} of ${score.expenses}`);
console.log(`Other messages that filed something: ${score.wronglyFiled} of ${score.others}`);
