/** The two kinds of model server, and what each needs in a request. */
import type { defaultSettingsMiddleware, LanguageModel } from 'ai';
import { z } from 'zod';
import type { Settings } from '../settings.ts';

export type ProviderModel = Extract<LanguageModel, { specificationVersion: 'v3' }>;

export interface Recording {
  mediaType: string;
  data: Uint8Array;
}

export interface ModelProvider {
  name: string;
  load(): Promise<ProviderModel>;
  /** For each request that does not say otherwise. */
  defaults: Parameters<typeof defaultSettingsMiddleware>[0]['settings'];
  /** It may leave a model's reasoning in the text, with no opening tag. */
  mayLeakReasoning: boolean;
  /** Whether a chat request may hold such a recording. */
  hears(mediaType: string): boolean;
  /** By the server's transcription route. Null when it has none. */
  transcribe(recording: Recording, signal: AbortSignal): Promise<string | null>;
}

/** Gemini's thinking counts as output. */
const OUTPUT_TOKENS = { gemini: 16_384, compatible: 4096 };
const OPENAI_REASONER = /^(?:gpt-[5-9]|o\d)/;
/** These refuse tools on the chat route unless reasoning is off. */
const NEEDS_NO_REASONING = /(?:^|\/)gpt-5\.6/;
const NO_SUCH_ROUTE = [404, 405, 501];

const unlessOff = (limit: number): number | undefined => (limit === Infinity ? undefined : limit);

function gemini(settings: Settings, apiKey: string): ModelProvider {
  const id = settings.ARSIP_MODEL ?? 'gemini-3.8-flash';
  const effort = settings.ARSIP_MODEL_REASONING;
  const thinkingLevel = effort === 'none' ? 'low' : effort;
  return {
    name: `Gemini ${id}`,
    load: async () =>
      (await import('@ai-sdk/google')).createGoogleGenerativeAI({ apiKey, baseURL: settings.GEMINI_BASE_URL })(id),
    defaults: {
      temperature: settings.ARSIP_MODEL_TEMPERATURE,
      maxOutputTokens: unlessOff(settings.ARSIP_MODEL_OUTPUT_TOKENS ?? OUTPUT_TOKENS.gemini),
      providerOptions: thinkingLevel && { google: { thinkingConfig: { thinkingLevel } } },
    },
    mayLeakReasoning: false,
    hears: () => true,
    transcribe: async () => null,
  };
}

function fittedTo(id: string, body: Record<string, unknown>): Record<string, unknown> {
  // Groq and Cerebras refuse a history that holds the reasoning which they sent.
  const messages = (body.messages as object[]).map((message) => ({ ...message, reasoning_content: undefined }));
  if (!OPENAI_REASONER.test(id)) return { ...body, messages };
  // OpenAI's own have another name for the limit, and take no temperature while they reason.
  const { max_tokens, temperature, ...rest } = body;
  return {
    ...rest,
    messages,
    max_completion_tokens: max_tokens,
    ...(body.reasoning_effort === 'none' && { temperature }),
  };
}

function compatible(settings: Settings, baseURL: string): ModelProvider {
  const { OPENAI_API_KEY: apiKey, ARSIP_MODEL: id = 'gpt-5.6-luna' } = settings;
  const reasoningEffort = settings.ARSIP_MODEL_REASONING ?? (NEEDS_NO_REASONING.test(id) ? 'none' : undefined);
  return {
    name: `${id} at ${new URL(baseURL).host}`,
    load: async () =>
      (await import('@ai-sdk/openai-compatible')).createOpenAICompatible({
        name: 'openai',
        baseURL,
        apiKey,
        includeUsage: true,
        supportsStructuredOutputs: true,
        transformRequestBody: (body) => fittedTo(id, body),
      })(id),
    defaults: {
      temperature: settings.ARSIP_MODEL_TEMPERATURE ?? 0,
      maxOutputTokens: unlessOff(settings.ARSIP_MODEL_OUTPUT_TOKENS ?? OUTPUT_TOKENS.compatible),
      providerOptions: reasoningEffort && { openai: { reasoningEffort } },
    },
    mayLeakReasoning: true,
    hears: (mediaType) => /^audio\/(?:wav|mp3|mpeg)$/.test(mediaType),
    async transcribe({ mediaType, data }, signal) {
      const body = new FormData();
      body.set('model', settings.ARSIP_TRANSCRIPTION_MODEL);
      // Servers tell the format by the name's ending.
      body.set(
        'file',
        new Blob([Buffer.from(data)], { type: mediaType }),
        `note.${/\/(?:x-)?(\w+)/.exec(mediaType)?.[1]}`,
      );
      const headers = apiKey ? { authorization: `Bearer ${apiKey}` } : undefined;
      const response = await fetch(`${baseURL}/audio/transcriptions`, { method: 'POST', headers, body, signal });
      const answer = await response.text();
      if (NO_SUCH_ROUTE.includes(response.status)) return null;
      if (!response.ok) throw new Error(`The transcription route answered ${response.status}.`);
      return z.object({ text: z.string() }).parse(JSON.parse(answer)).text;
    },
  };
}

export function modelProviderOf(settings: Settings): ModelProvider | null {
  if (settings.GOOGLE_GENERATIVE_AI_API_KEY) return gemini(settings, settings.GOOGLE_GENERATIVE_AI_API_KEY);
  // A key alone is not enough: many machines have one set for other programs, and nobody chose to send records there.
  return settings.OPENAI_BASE_URL ? compatible(settings, settings.OPENAI_BASE_URL) : null;
}
