import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';
import { faultsOf } from './gemini-rules.ts';

const KEY = 'sample-gemini-key';
const STATUS_NAMES = { 400: 'INVALID_ARGUMENT', 403: 'PERMISSION_DENIED', 429: 'RESOURCE_EXHAUSTED' };

export interface Answer {
  /** Streamed a word at a time. */
  text?: string;
  /** Structured output. */
  json?: unknown;
  calls?: { name: string; args?: object }[];
  /** An HTTP error. The SDK tries 429 and 5xx again, and each try takes an answer of its own. */
  status?: number;
  /** A 200 with no candidate. */
  blocked?: boolean;
  /** The OpenAI stand-in's words for an error, and its `reasoning_content`. */
  message?: string;
  reasoning?: string;
  finishReason?: string;
  /** The connection drops, or the stream just ends, before the finish reason. */
  cut?: 'drop' | 'end';
  /** Never answers. */
  hang?: boolean;
  tokens?: number;
}

export interface GeminiRequest {
  model: string;
  method: string;
  body;
  bytes: number;
}

export const SAMPLE_READING = {
  text: 'Sample',
  topic: 'FIN-02',
  vendor: 'Sample',
  date: null,
  currency: 'USD',
  total: '86.40',
};

/** What a model that works answers to the trials of `arsip doctor`. */
export const PASSED_TRIALS: Answer[] = [
  { calls: [{ name: 'record_expense', args: { total: '12' } }] },
  { json: SAMPLE_READING },
];

type Script = Answer | ((request: GeminiRequest) => Answer | Promise<Answer>);

/** Texts that share words come out close together. */
function bagOfWords(text: string, size: number): number[] {
  const vector = new Array(size).fill(0);
  for (const word of text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['']) {
    vector[createHash('sha1').update(word).digest().readUInt32BE() % size] += 1;
  }
  const length = Math.hypot(...vector);
  return vector.map((value) => value / length);
}

function sendJson(response: ServerResponse, status: number, body: unknown) {
  // The header keeps the SDK's retries quick.
  response.writeHead(status, { 'content-type': 'application/json', 'retry-after-ms': '1' }).end(JSON.stringify(body));
}

function refuse(response: ServerResponse, code: number, message: string) {
  sendJson(response, code, { error: { code, message, status: STATUS_NAMES[code] ?? 'UNAVAILABLE' } });
}

/**
 * A stand-in for the Gemini API on a loopback port.
 *
 * @example
 * const gemini = await startGemini();
 * const office = await openOffice(gemini.env);
 * gemini.script({ calls: [{ name: 'help' }] }, { text: 'Anything else?' });
 */
export async function startGemini() {
  const scripted: Script[] = [];
  const signatures = new Set<string>();

  function partsOf({ text, json, calls = [] }: Answer) {
    const thoughtSignature = randomUUID();
    signatures.add(thoughtSignature);
    return [
      ...((json === undefined ? text : JSON.stringify(json))?.match(/\s*\S+/g) ?? []).map((word) => ({ text: word })),
      ...calls.map(({ name, args = {} }, position) => ({
        functionCall: { id: randomUUID(), name, args },
        ...(position === 0 && { thoughtSignature }),
      })),
    ];
  }

  function generate(response: ServerResponse, answer: Answer, streaming: boolean) {
    if (answer.hang) return;
    if (answer.status) return refuse(response, answer.status, 'The stand-in was told to fail.');
    const { tokens = 20, finishReason = 'STOP' } = answer;
    const usageMetadata = { promptTokenCount: tokens - 1, candidatesTokenCount: 1, totalTokenCount: tokens };
    const chunkOf = (parts) => ({ candidates: [{ content: { role: 'model', parts } }] });
    const lastOf = (parts) =>
      answer.blocked
        ? { promptFeedback: { blockReason: 'PROHIBITED_CONTENT' }, usageMetadata }
        : { candidates: [{ ...chunkOf(parts).candidates[0], finishReason }], usageMetadata };
    const parts = partsOf(answer);
    if (!streaming) return answer.cut ? response.destroy() : sendJson(response, 200, lastOf(parts));
    const chunks = [...parts.map((part) => chunkOf([part])), ...(answer.cut ? [] : [lastOf([])])];
    const frames = chunks.map((chunk) => `data: ${JSON.stringify(chunk)}\r\n\r\n`).join('');
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.write(frames, () => (answer.cut === 'drop' ? response.destroy() : response.end()));
  }

  const embeddingOf = ({ content, outputDimensionality = 3072 }) => ({
    values: gemini.embed(content.parts.map((part) => part.text).join(' '), outputDimensionality),
  });

  const server = createServer(async (incoming, response) => {
    const [, model, method] = /^\/v1beta\/models\/([^:]+):(\w+)/.exec(incoming.url) ?? [];
    if (!method) return refuse(response, 404, 'No such path.');
    if (incoming.headers['x-goog-api-key'] !== KEY) return refuse(response, 403, 'API key not valid.');
    const text = await readText(incoming).catch(() => null);
    if (text === null) return;
    const request = { model, method, body: JSON.parse(text), bytes: text.length };
    (/embed/i.test(method) ? gemini.embeddingRequests : gemini.requests).push(request);
    const faults = faultsOf(request, signatures);
    gemini.faults.push(...faults);
    if (faults.length) return refuse(response, 400, faults[0]);
    if (method === 'embedContent') return sendJson(response, 200, { embedding: embeddingOf(request.body) });
    if (method === 'batchEmbedContents') {
      return sendJson(response, 200, { embeddings: request.body.requests.map(embeddingOf) });
    }
    const next = scripted.shift() ?? gemini.otherwise;
    generate(response, typeof next === 'function' ? await next(request) : next, method === 'streamGenerateContent');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const gemini = {
    env: {
      GOOGLE_GENERATIVE_AI_API_KEY: KEY,
      GEMINI_BASE_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}/v1beta`,
    },
    requests: [] as GeminiRequest[],
    embeddingRequests: [] as GeminiRequest[],
    /** What the real API would have refused. Expect it to stay empty. */
    faults: [] as string[],
    /** Sets the next answers, one for each request, in place of any that are left. */
    script: (...answers: Script[]) => void scripted.splice(0, scripted.length, ...answers),
    /** The answer once the script has run out. */
    otherwise: { status: 503 } as Script,
    embed: bagOfWords,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
  return gemini;
}
