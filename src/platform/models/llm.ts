import type { LanguageModel, LanguageModelMiddleware } from 'ai';
import { lazy } from '../../lib/async.ts';
import { DAY_MS } from '../../lib/dates.ts';
import { ArsipError } from '../../lib/errors.ts';
import type { Limiter } from '../limiter/limiter.ts';
import type { Settings } from '../settings.ts';

export interface Llm {
  /** Provider and model, for people to read. */
  name: string;
  /** The model, with its use counted against that person's day. Past the limit its calls fail with `model.spent`. */
  modelFor(personId: string | null): Promise<LanguageModel>;
}

type Model = Extract<LanguageModel, { specificationVersion: 'v3' }>;
type Usage = Awaited<ReturnType<Model['doGenerate']>>['usage'];

function providerOf(settings: Settings): { name: string; load(): Promise<Model> } | null {
  const { GOOGLE_GENERATIVE_AI_API_KEY, GEMINI_BASE_URL, OPENAI_BASE_URL, OPENAI_API_KEY, ARSIP_MODEL } = settings;
  if (GOOGLE_GENERATIVE_AI_API_KEY) {
    const id = ARSIP_MODEL ?? 'gemini-3.8-flash';
    const options = { apiKey: GOOGLE_GENERATIVE_AI_API_KEY, baseURL: GEMINI_BASE_URL };
    return {
      name: `Gemini ${id}`,
      load: async () => (await import('@ai-sdk/google')).createGoogleGenerativeAI(options)(id),
    };
  }
  // A key alone is not enough: many machines have one set for other programs, and nobody chose to send records there.
  if (!OPENAI_BASE_URL) return null;
  const id = ARSIP_MODEL ?? 'gpt-5-mini';
  const options = {
    baseURL: OPENAI_BASE_URL,
    apiKey: OPENAI_API_KEY,
    includeUsage: true,
    supportsStructuredOutputs: true,
  };
  return {
    name: `${id} at ${new URL(OPENAI_BASE_URL).host}`,
    load: async () =>
      (await import('@ai-sdk/openai-compatible')).createOpenAICompatible({ name: 'openai', ...options })(id),
  };
}

function metering(limiter: Limiter, personId: string, tokensPerDay: number): LanguageModelMiddleware {
  // A limiter that is down must not take the model with it.
  const count = (tokens: number): Promise<number> => limiter.count(`tokens:${personId}`, DAY_MS, tokens).catch(() => 0);
  const charge = ({ inputTokens, outputTokens }: Usage): Promise<number> =>
    count((inputTokens.total ?? 0) + (outputTokens.total ?? 0));
  return {
    specificationVersion: 'v3',
    async transformParams({ params }) {
      if ((await count(0)) < tokensPerDay) return params;
      throw ArsipError.of('tooMany', 'model.spent', { tokens: tokensPerDay });
    },
    async wrapGenerate({ doGenerate }) {
      const result = await doGenerate();
      await charge(result.usage);
      return result;
    },
    async wrapStream({ doStream }) {
      const { stream, ...rest } = await doStream();
      const counted = stream.pipeThrough(
        new TransformStream({
          async transform(part, controller) {
            if (part.type === 'finish') await charge(part.usage);
            controller.enqueue(part);
          },
        }),
      );
      return { ...rest, stream: counted };
    },
  };
}

/** Null when no provider is set. The provider's package loads on first use. */
export function openLlm(settings: Settings, limiter: Limiter | null): Llm | null {
  const provider = providerOf(settings);
  if (!provider) return null;
  const load = lazy(provider.load);
  const tokensPerDay = settings.ARSIP_MODEL_TOKENS_PER_DAY;
  return {
    name: provider.name,
    async modelFor(personId) {
      const model = await load();
      if (!limiter || !personId || tokensPerDay === Infinity) return model;
      const { wrapLanguageModel } = await import('ai');
      return wrapLanguageModel({ model, middleware: metering(limiter, personId, tokensPerDay) });
    },
  };
}
