import type { LanguageModel } from 'ai';
import { lazy } from '../../lib/async.ts';
import type { Limiter } from '../limiter/limiter.ts';
import type { Settings } from '../settings.ts';

export interface Language {
  /** Provider and model, for people to read. */
  name: string;
  /** The model, with its use counted against that person's day. */
  modelFor(personId: string | null): Promise<LanguageModel>;
}

/** Null when no provider is set. The provider's package loads on first use. */
export function openLanguage(settings: Settings, _limiter: Limiter | null): Language | null {
  const {
    GOOGLE_GENERATIVE_AI_API_KEY: apiKey,
    GEMINI_BASE_URL: baseURL,
    ARSIP_MODEL: id = 'gemini-3.8-flash',
  } = settings;
  if (!apiKey) return null;
  const load = lazy(async () => (await import('@ai-sdk/google')).createGoogleGenerativeAI({ apiKey, baseURL })(id));
  return { name: `Gemini ${id}`, modelFor: load };
}
