/** Why a model server gave no answer, and a pause for one that keeps giving none. */
import type { LanguageModelMiddleware } from 'ai';
import { MINUTE_MS } from '../../lib/dates.ts';
import { ArsipError, messageOf } from '../../lib/errors.ts';

export type ModelFault = 'overLimit' | 'paused' | 'quota' | 'context' | 'missing' | 'key';

/** Three messages: each tries twice, or waits once until its time is up. */
const STRIKES_TO_PAUSE = 6;
const PAUSE_MS = 2 * MINUTE_MS;
const CONTEXT = /context[ _](?:size|length|window)|too many tokens|prompt is too long|input token count/i;
const MISSING = /model.*(?:not found|does not exist|no longer|retired|decommissioned)/i;

/** After its retries, the SDK wraps the server's last answer. */
const lastAttemptOf = (error: unknown): unknown => (error as { lastError?: unknown } | null)?.lastError ?? error;
const statusOf = (error: unknown): number | undefined => (error as { statusCode?: number } | null)?.statusCode;

/** Null for a failure that has no name of its own. */
export function modelFaultOf(error: unknown): ModelFault | null {
  const last = lastAttemptOf(error);
  if (last instanceof ArsipError && last.code === 'model.spent') return 'overLimit';
  if (last instanceof ArsipError && last.code === 'model.paused') return 'paused';
  const [status, message] = [statusOf(last), messageOf(last)];
  if (status === 429 || status === 402) return 'quota';
  if (CONTEXT.test(message)) return 'context';
  if (status === 404 || MISSING.test(message)) return 'missing';
  return status === 401 || status === 403 || /API key/i.test(message) ? 'key' : null;
}

/** A refusal comes at once and costs nobody a wait, so it is no strike. */
function strikesFor(error: unknown, signal: AbortSignal | undefined): number {
  if (signal?.aborted) return 2;
  const status = statusOf(error);
  return status === undefined || status === 429 || status >= 500 ? 1 : 0;
}

export interface Breaker {
  middleware: LanguageModelMiddleware;
  reset(): void;
}

/** During a pause, calls fail at once with `model.paused`. After it, one more failure starts the next. */
export function createBreaker(): Breaker {
  let [strikes, pausedUntil] = [0, 0];
  function reset(): void {
    [strikes, pausedUntil] = [0, 0];
  }
  async function attempt<Result>(request: () => PromiseLike<Result>, signal?: AbortSignal): Promise<Result> {
    if (Date.now() < pausedUntil) throw ArsipError.of('tooMany', 'model.paused');
    try {
      const result = await request();
      reset();
      return result;
    } catch (error) {
      const more = strikesFor(error, signal);
      strikes = more && strikes + more;
      if (strikes >= STRIKES_TO_PAUSE) pausedUntil = Date.now() + PAUSE_MS;
      throw error;
    }
  }
  return {
    reset,
    middleware: {
      specificationVersion: 'v3',
      wrapGenerate: ({ doGenerate, params }) => attempt(doGenerate, params.abortSignal),
      wrapStream: ({ doStream, params }) => attempt(doStream, params.abortSignal),
    },
  };
}
