import type { LanguageModel, LanguageModelMiddleware } from 'ai';
import { lazy } from '../../lib/async.ts';
import { DAY_MS } from '../../lib/dates.ts';
import { ArsipError } from '../../lib/errors.ts';
import type { Limiter } from '../limiter/limiter.ts';
import type { Settings } from '../settings.ts';
import { createBreaker } from './faults.ts';
import { hidingMarkup } from './markup.ts';
import { type ModelProvider, modelProviderOf, type ProviderModel } from './providers.ts';

export interface Llm extends Pick<ModelProvider, 'hears' | 'transcribe'> {
  /** Provider and model, for people to read. */
  name: string;
  /** How long a turn, a reading or a transcription may take. */
  timeoutMs: number;
  /** The model, with its use counted against that person's day. Past the limit its calls fail with `model.spent`. */
  modelFor(personId: string | null): Promise<LanguageModel>;
  /** Ends the pause that follows repeated failures. */
  resume(): void;
}

type Usage = Awaited<ReturnType<ProviderModel['doGenerate']>>['usage'];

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
  const provider = modelProviderOf(settings);
  if (!provider) return null;
  const { name, hears, transcribe, defaults, mayLeakReasoning } = provider;
  const load = lazy(provider.load);
  const breaker = createBreaker();
  const tokensPerDay = settings.ARSIP_MODEL_TOKENS_PER_DAY;
  return {
    name,
    hears,
    transcribe,
    timeoutMs: settings.ARSIP_MODEL_TIMEOUT_SECONDS * 1000,
    resume: breaker.reset,
    async modelFor(personId) {
      const { defaultSettingsMiddleware, wrapLanguageModel } = await import('ai');
      const middleware = [
        ...(limiter && personId && tokensPerDay !== Infinity ? [metering(limiter, personId, tokensPerDay)] : []),
        defaultSettingsMiddleware({ settings: defaults }),
        hidingMarkup({ holdsText: mayLeakReasoning }),
        breaker.middleware,
      ];
      return wrapLanguageModel({ model: await load(), middleware });
    },
  };
}
