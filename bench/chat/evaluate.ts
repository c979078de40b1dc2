/**
 * Sends labelled messages through the chat of a throw-away Arsip, each from a new person, and scores what is written.
 * A message that must file nothing is sent a second time, right after a card. `samples.ts` gives the format.
 */
import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type Message, webChatOf } from '../../agents/message.ts';
import { openApp } from '../../server/app.ts';
import { type DocumentView, viewOf } from '../../src/documents/view.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { scratchFolder } from '../kit/arsip.ts';
import { type ChatSample, filesAt, isSameSum, matches, samplesIn } from './samples.ts';

const CARD = 'paid $41.37 to Sample Garage for diesel';
const AT_ONCE = 16;

interface Outcome {
  reply: Message | undefined;
  counted: DocumentView[];
  /** Whether the last message changed any document. */
  wrote: boolean;
}

const paths = process.argv.slice(2);
if (!paths.length) {
  console.error('Usage: npm run eval:chat -- FOLDER or FILE.jsonl');
  process.exit(2);
}
const app = await openApp(
  parseSettings({ ARSIP_DATA: scratchFolder(), ARSIP_EMBEDDING_MODEL: 'off', LOG_LEVEL: 'error' }),
);
app.work();
let people = 0;

async function converse({ locale, homeCurrency }: ChatSample, turns: string[]): Promise<Outcome> {
  const handle = `USER${++people}`;
  const fields = { email: `${handle}@example.com`, name: handle, handle, department: 'Samples' };
  const person = await app.people.add({ ...fields, locale, currency: homeCurrency });
  const viewer = await app.people.viewer(person.id);
  if (!viewer) throw new Error(`${handle} was not added.`);
  let [before, after]: DocumentView[][] = [[], []];
  let reply: Message | undefined;
  for (const [turn, text] of turns.entries()) {
    reply = await app.inbox.answered(
      (await app.inbox.receive({ ...webChatOf(person), externalId: String(turn), text })).id,
    );
    const { records } = await app.documents.list(viewer, { person: 'me' }, { limit: 100 });
    [before, after] = [after, records.map(viewOf).reverse()];
  }
  return { reply, counted: after?.filter(({ counted }) => counted) ?? [], wrote: !isDeepStrictEqual(before, after) };
}

function verdictOn({ expect, orAsk }: ChatSample, { reply, counted, wrote }: Outcome): string {
  if (!Array.isArray(expect)) {
    const totals = reply?.cards.flatMap((card) => card.totals ?? []) ?? [];
    return totals.some((total) => isSameSum(total, expect.answer)) ? 'questions: right' : 'questions: WRONG';
  }
  const isRight =
    counted.length === expect.length && counted.every((one, at) => expect[at] && matches(one, expect[at]));
  if (!expect.length) return isRight ? 'others: nothing filed' : 'others: WRONG';
  if (isRight) return 'expenses: right at once';
  if (wrote)
    return counted.some(({ status }) => status === 'review') ? 'expenses: filed for review' : 'expenses: WRONG';
  const asks = reply?.awaiting || reply?.cards.some(({ buttons }) => buttons?.some((button) => 'choice' in button));
  if (asks) return orAsk ? 'expenses: asked, as allowed' : 'expenses: asked';
  return 'expenses: missed';
}

async function verdictsOn(sample: ChatSample): Promise<string[]> {
  const outcome = await converse(sample, sample.turns);
  const verdicts = [verdictOn(sample, outcome)];
  if (verdicts[0]?.startsWith('others') && sample.turns.length === 1) {
    const { wrote } = await converse(sample, [CARD, ...sample.turns]);
    verdicts.push(wrote ? 'others after a card: WRONG' : 'others after a card: nothing written');
  }
  const found = outcome.counted.map(({ total, currency, vendor, date }) => [total, currency, vendor, date].join(' '));
  for (const verdict of verdicts.filter((one) => !/right|nothing|allowed/.test(one)))
    console.error(`${verdict} ${JSON.stringify(sample.turns)} → ${found.join('; ') || outcome.reply?.cards[0]?.text}`);
  return verdicts;
}

for (const file of paths.flatMap(filesAt)) {
  const [samples, verdicts] = [samplesIn(file), [] as string[]];
  for (let start = 0; start < samples.length; start += AT_ONCE)
    verdicts.push(...(await Promise.all(samples.slice(start, start + AT_ONCE).map(verdictsOn))).flat());
  console.log(`${basename(file)}: ${samples.length} labelled`);
  for (const verdict of [...new Set(verdicts)].sort())
    console.log(`  ${String(verdicts.filter((one) => one === verdict).length).padStart(5)}  ${verdict}`);
}
await app.close();
