/** Tries a model at each of its jobs, for `arsip doctor` and the admin's page. A trial says what passed, or throws. */
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { messageOf } from '../src/lib/errors.ts';
import { localizerFor } from '../src/lib/localizer.ts';
import { packagePath } from '../src/lib/modules.ts';
import { openEmbedding } from '../src/platform/models/embedding.ts';
import { modelFaultOf } from '../src/platform/models/faults.ts';
import type { Llm } from '../src/platform/models/llm.ts';
import type { Settings } from '../src/platform/settings.ts';
import type { Catalog } from '../src/topics/catalog.ts';

const SAMPLE_TOTAL = '86.40';
const SAMPLE_SENDER = { id: null, locale: 'en-US', currency: 'USD', today: '2027-01-01' };

/** Puts what to do about a failure before the server's own words. */
function explained(error: unknown): never {
  const fault = modelFaultOf(error);
  const advice = fault && localizerFor('en-US').t(`chat.model.${fault}`);
  throw new Error([advice, messageOf(error)].filter(Boolean).join(' '));
}

export async function tryToolCall(llm: Llm, personId: string | null): Promise<string> {
  const { streamText } = await import('ai');
  const { fullStream } = streamText({
    model: await llm.modelFor(personId),
    prompt: 'I paid $12 for a taxi. Record it with the tool.',
    tools: { record_expense: { description: 'Files one expense.', inputSchema: z.object({ total: z.string() }) } },
    maxRetries: 0,
    abortSignal: AbortSignal.timeout(llm.timeoutMs),
    onError() {},
  });
  let hasCalled = false;
  for await (const part of fullStream) {
    if (part.type === 'error') explained(part.error);
    if (part.type === 'abort') throw new Error('It took too long. Raise ARSIP_MODEL_TIMEOUT_SECONDS.');
    hasCalled ||= part.type === 'tool-call' && part.toolName === 'record_expense';
  }
  if (!hasCalled) throw new Error('It called no tool. Set ARSIP_MODEL to a model that can.');
  return `${llm.name} called a tool.`;
}

export async function tryReading(llm: Llm, personId: string | null, catalog: Catalog): Promise<string> {
  const { readWithModel } = await import('../src/reading/model/model-reader.ts');
  // An installed package has the built web app, and a checkout has its source.
  const [built, source] = [packagePath('dist/web/sample-receipt.jpg'), packagePath('web/public/sample-receipt.jpg')];
  const file = { mediaType: 'image/jpeg', data: await readFile(existsSync(built) ? built : source) };
  const model = await llm.modelFor(personId);
  const { total } = await readWithModel(model, { file, text: '' }, SAMPLE_SENDER, catalog, llm.timeoutMs).catch(
    explained,
  );
  if (total === SAMPLE_TOTAL) return 'It read the sample receipt.';
  throw new Error(
    `It read the sample receipt's total as ${total ?? 'nothing'}, not ${SAMPLE_TOTAL}. Set ARSIP_MODEL to a model that sees images.`,
  );
}

/** Null when search goes by words alone. */
export async function tryEmbedding(settings: Settings): Promise<string | null> {
  const embedding = openEmbedding(settings);
  try {
    const embedder = embedding.current();
    if (!embedder) return null;
    const [vector] = await embedder.embed(['A receipt for a taxi.'], 'query');
    if (!vector?.length) throw new Error('It returned no vector.');
    return `${embedder.name} embedded a sentence.`;
  } catch (error) {
    throw new Error(`A sentence could not be embedded. Check ARSIP_EMBEDDING_MODEL. ${messageOf(error)}`);
  } finally {
    embedding.close();
  }
}
