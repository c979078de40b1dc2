/** Keeps a vector from the current model for every passage, and searches them. */
import { setTimeout as sleep } from 'node:timers/promises';
import { createKeyedMutex } from '../lib/async.ts';
import { MINUTE_MS } from '../lib/dates.ts';
import { messageOf } from '../lib/errors.ts';
import type { Hit, Ranking } from '../platform/graph/graph.ts';
import { type Task, tryEnqueue } from '../platform/jobs/tasks.ts';
import { type Embedder, openEmbedding } from '../platform/models/embedding.ts';
import type { Platform } from '../platform/platform.ts';
import { hideSecrets } from '../platform/settings.ts';

const QUEUE = 'embeddings';
const BATCH_SIZE = 32;
/** A search waits this long for the vectors of what was just filed. */
const PATIENCE_MS = 5000;
/** A model that failed is left alone for so long, so that a spent quota is not asked every few seconds. */
const REST_MS = MINUTE_MS;
/** Below this cosine, two texts have nothing to do with each other. */
const MIN_SIMILARITY = 0.2;
/** A few words, such as a typed expense, lie somewhat near to any question. They must be nearer by this much. */
const SHORT_TEXT = { characters: 60, handicap: 0.12 };
/** A passage far behind the nearest one is left out. */
const SHARE_OF_BEST = 0.7;

export interface Vectors {
  /** None when there is no model, or it fails: the search goes on by words. */
  similar(text: string, ranking: Ranking): Promise<Hit[]>;
  /** Call it when there are new passages. */
  wake(): Promise<void>;
  /** Null when there is no model. */
  embedderName(): string | null;
  task: Task;
  close(): void;
}

function nearEnough(found: Hit[]): Hit[] {
  const hits = found
    .map((hit) => (hit.text.length < SHORT_TEXT.characters ? { ...hit, score: hit.score - SHORT_TEXT.handicap } : hit))
    .sort((a, b) => b.score - a.score);
  const least = Math.max(MIN_SIMILARITY, (hits[0]?.score ?? 0) * SHARE_OF_BEST);
  return hits.filter(({ score }) => score >= least);
}

export function createVectors(parts: Pick<Platform, 'settings' | 'graph' | 'jobs' | 'log'>): Vectors {
  const { graph, log, settings } = parts;
  const embedding = openEmbedding(settings);
  const withLock = createKeyedMutex();
  let [restsUntil, isClosed] = [0, false];
  const awake = (): Embedder | null => (isClosed || Date.now() < restsUntil ? null : embedding.current());

  function report(error: unknown): void {
    if (!isClosed) log.warn({ reason: hideSecrets(settings, messageOf(error)) }, 'The embedding model failed');
  }

  /** False when there is nothing more to do for now. */
  async function embedBatch(): Promise<boolean> {
    const embedder = awake();
    const passages = embedder ? await graph.unembedded(embedder.name, BATCH_SIZE) : [];
    if (!embedder || !passages.length) return false;
    const vectors = await embedder
      .embed(
        passages.map(({ text }) => text),
        'passage',
      )
      .catch(report);
    if (vectors?.length !== passages.length) {
      restsUntil = Date.now() + REST_MS;
      return false;
    }
    await graph.putVectors(
      embedder.name,
      passages.map(({ id }, at) => ({ id, vector: vectors[at] ?? [] })),
    );
    return true;
  }

  async function fill(until = Infinity): Promise<void> {
    let hasMore = true;
    while (hasMore && Date.now() < until) hasMore = await withLock(QUEUE, embedBatch);
  }

  return {
    embedderName: () => embedding.current()?.name ?? null,
    async similar(text, ranking) {
      const embedder = embedding.current();
      if (!embedder) return [];
      try {
        const [vector = []] = await embedder.embed([text], 'query');
        await Promise.race([fill(Date.now() + PATIENCE_MS), sleep(PATIENCE_MS, null, { ref: false })]);
        return nearEnough(await graph.nearest(embedder.name, vector, ranking));
      } catch (error) {
        report(error);
        return [];
      }
    },
    wake: async () => void (awake() && (await tryEnqueue(parts, QUEUE, 'all'))),
    task: {
      queue: QUEUE,
      concurrency: 1,
      run: () => fill(),
      async unfinished() {
        const embedder = awake();
        return embedder && (await graph.unembedded(embedder.name, 1)).length ? ['all'] : [];
      },
    },
    close() {
      isClosed = true;
      embedding.close();
    },
  };
}
