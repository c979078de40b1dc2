import type { EmbeddingModel } from 'ai';
import { lazy } from '../../lib/async.ts';
import { MINUTE_MS } from '../../lib/dates.ts';
import { createPool } from '../../lib/pool.ts';
import type { Settings } from '../settings.ts';
import type { EmbeddingJob } from './embedding-worker.ts';
import { localModelFolder } from './hub.ts';

export type Purpose = 'query' | 'passage';

export interface Embedder {
  /** Stored with each vector. Vectors of different names are never compared. */
  name: string;
  embed(texts: string[], purpose: Purpose): Promise<number[][]>;
}

export interface Embedding {
  /** Null when there is no model. Asked each time, so that one pulled while the server runs is used at once. */
  current(): Embedder | null;
  close(): void;
}

const LOCAL_MODEL = 'all-MiniLM-L6-v2';
const GEMINI_DIMENSIONS = 768;
const TIMEOUT_MS: Record<Purpose, number> = { query: 10_000, passage: 2 * MINUTE_MS };

type Request = Pick<Parameters<typeof import('ai').embedMany>[0], 'values' | 'providerOptions'>;

function remote(
  name: string,
  load: () => Promise<EmbeddingModel>,
  requestFor: (texts: string[], purpose: Purpose) => Request,
): Embedder {
  const model = lazy(load);
  return {
    name,
    async embed(texts, purpose) {
      const { embedMany } = await import('ai');
      const limits = { abortSignal: AbortSignal.timeout(TIMEOUT_MS[purpose]), maxRetries: 0 };
      return (await embedMany({ model: await model(), ...requestFor(texts, purpose), ...limits })).embeddings;
    },
  };
}

/** The first Gemini embedding model takes the purpose as an option, the later ones as a prefix of the text. */
function geminiRequest(id: string, texts: string[], purpose: Purpose): Request {
  const google = { outputDimensionality: GEMINI_DIMENSIONS };
  if (id.endsWith('-001')) {
    const taskType = purpose === 'query' ? 'RETRIEVAL_QUERY' : 'RETRIEVAL_DOCUMENT';
    return { values: texts, providerOptions: { google: { ...google, taskType } } };
  }
  const prefix = purpose === 'query' ? 'task: search result | query: ' : 'title: none | text: ';
  return { values: texts.map((text) => prefix + text), providerOptions: { google } };
}

function providerOf(settings: Settings): Embedder | null {
  const { GOOGLE_GENERATIVE_AI_API_KEY, GEMINI_BASE_URL, OPENAI_BASE_URL, OPENAI_API_KEY, ARSIP_EMBEDDING_MODEL } =
    settings;
  if (GOOGLE_GENERATIVE_AI_API_KEY) {
    const id = ARSIP_EMBEDDING_MODEL ?? 'gemini-embedding-2';
    const options = { apiKey: GOOGLE_GENERATIVE_AI_API_KEY, baseURL: GEMINI_BASE_URL };
    return remote(
      id,
      async () => (await import('@ai-sdk/google')).createGoogleGenerativeAI(options).embedding(id),
      (texts, purpose) => geminiRequest(id, texts, purpose),
    );
  }
  // Such a server may have any embedding model or none, so one must be named.
  if (!OPENAI_BASE_URL || !ARSIP_EMBEDDING_MODEL) return null;
  const options = { name: 'openai', baseURL: OPENAI_BASE_URL, apiKey: OPENAI_API_KEY };
  return remote(
    ARSIP_EMBEDDING_MODEL,
    async () =>
      (await import('@ai-sdk/openai-compatible')).createOpenAICompatible(options).embeddingModel(ARSIP_EMBEDDING_MODEL),
    (values) => ({ values }),
  );
}

/** The provider's model, else the local one if it has been pulled. `local` and `off` choose otherwise. */
export function openEmbedding(settings: Settings): Embedding {
  const choice = settings.ARSIP_EMBEDDING_MODEL;
  const provider = choice === 'local' ? null : providerOf(settings);
  const workers = createPool<EmbeddingJob, number[][]>({
    worker: new URL('embedding-worker', import.meta.url),
    size: 1,
    timeoutMs: TIMEOUT_MS.passage,
  });
  function local(): Embedder | null {
    const folder = localModelFolder(settings, 'embedding');
    return folder ? { name: LOCAL_MODEL, embed: (texts) => workers.run({ folder, texts }) } : null;
  }
  return { current: () => (choice === 'off' ? null : (provider ?? local())), close: workers.close };
}
