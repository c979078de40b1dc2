/** Keeps lines and documents in step, whichever of them changes. */
import { documentChanged } from '../../documents/document.ts';
import { createKeyedMutex } from '../../lib/async.ts';
import { now } from '../../lib/dates.ts';
import { type Task, tryEnqueue } from '../../platform/jobs/tasks.ts';
import { findOne, idsWhere, update } from '../../platform/store/records.ts';
import type { DaySpan } from '../coverage.ts';
import type { BankParts } from '../dependencies.ts';
import { bankChanged } from '../line.ts';
import type { PayableSource } from './payable.ts';
import { createRounds } from './rounds.ts';
import { createLineSettling } from './settling.ts';
import { createWatching, PROGRESS_ID } from './watching.ts';

const QUEUE = 'bank-matching';
/** Long enough for a burst of filings to be looked at together. */
const GATHER_MS = 1000;
/** Each round covers a quarter of a year. What is left after these goes on in the background. */
const MAX_ROUNDS = 100;
const SETTLED_AT_ONCE = 25;

export interface Reconciling {
  /** Whether a statement was ever imported. It reads no store after its first call. */
  isInUse(): Promise<boolean>;
  /** From now on, changes to documents are looked at. */
  begin(): Promise<void>;
  /** Does all that is due now, for a reader that must see the outcome of its own write. */
  catchUp(): Promise<void>;
  /** A source has something new to be paid, whose line may be in already. */
  lookFor(source: PayableSource): Promise<void>;
  /** The month of these days is open again, so its lines can be matched. */
  matchAgain(days: DaySpan): Promise<void>;
  task: Task;
  close(): void;
}

export function createReconciling(parts: BankParts): Reconciling {
  const { repository, events } = parts;
  const { lines, progress } = repository;
  const [watching, runRound, settle] = [createWatching(parts), createRounds(parts), createLineSettling(parts)];
  const withLock = createKeyedMutex();
  let inUse: boolean | undefined;
  const readUse = async (): Promise<boolean> => (await progress.get(PROGRESS_ID)) !== null;

  async function isInUse(): Promise<boolean> {
    inUse ??= await readUse();
    return inUse;
  }

  async function settleAll(): Promise<void> {
    const unsettled = await lines.find({ where: { unsettled: true }, orderBy: 'unsettled' });
    // Parts of one invoice go first and in their order, since each depends on what the one before has left.
    const isOrdered = new Set(
      unsettled.filter(({ pays, released }) => released.length || pays.some(({ isPart }) => isPart)),
    );
    const ordered = [...isOrdered].sort(
      (a, b) => b.released.length - a.released.length || a.date.localeCompare(b.date),
    );
    for (const line of ordered) await settle(line);
    const rest = unsettled.filter((line) => !isOrdered.has(line));
    for (let start = 0; start < rest.length; start += SETTLED_AT_ONCE)
      await Promise.all(rest.slice(start, start + SETTLED_AT_ONCE).map(settle));
    if (unsettled.length) repository.announce(unsettled);
  }

  const catchUp = (): Promise<void> =>
    withLock('all', async () => {
      if (!(await isInUse())) return;
      await watching.catchUp();
      for (let round = 0; round < MAX_ROUNDS; round++) {
        await settleAll();
        if (!(await runRound())) break;
      }
      await settleAll();
    });

  async function isDue(): Promise<boolean> {
    inUse = await readUse();
    if (!inUse) return false;
    const waits =
      (await findOne(lines, { unsettled: true }, { orderBy: 'unsettled' })) ??
      (await findOne(lines, { unmatched: true }, { orderBy: 'date' }));
    return waits !== null || watching.isBehind();
  }

  const stops = [
    events.subscribe(bankChanged, () => {
      inUse ||= undefined;
    }),
    events.subscribe(documentChanged, async ({ callCode }) => {
      if (!inUse) return;
      watching.hint(callCode);
      await tryEnqueue(parts, QUEUE, 'all', { delayMs: GATHER_MS });
    }),
  ];

  return {
    isInUse,
    catchUp,
    async begin() {
      await progress.insert({ id: PROGRESS_ID, seenUntil: now() });
      inUse = true;
    },
    async lookFor(source) {
      if (!(await isInUse())) return;
      await watching.markLinesFor(await source.open());
      await tryEnqueue(parts, QUEUE, 'all');
    },
    async matchAgain({ from, to }) {
      const ids = await idsWhere(lines, { isOpen: true, date: { gte: from, lte: to } });
      await Promise.all(ids.map((id) => update(lines, id, () => ({ unmatched: true, isLate: false }))));
    },
    task: { queue: QUEUE, concurrency: 1, run: catchUp, unfinished: async () => ((await isDue()) ? ['all'] : []) },
    close: () => stops.forEach((stop) => void stop()),
  };
}
