/** What both mail channels do to stay connected. */
import { MINUTE_MS } from '../src/lib/dates.ts';
import { isOutage, isRefusal, messageOf, reasonOf } from '../src/lib/errors.ts';
import { type Phrase, phrase } from '../src/lib/localizer.ts';
import { pause } from '../src/lib/pause.ts';
import { backOffMs } from '../src/platform/jobs/jobs.ts';
import { type ChannelHost, FAILURES_BEFORE_ALERT } from './channel.ts';

/** Providers lock an account that keeps giving a wrong password. */
const AFTER_REFUSAL_MS = 15 * MINUTE_MS;

function faultOf(error: unknown, server: string): Phrase {
  if (isRefusal(error)) return reasonOf(error);
  // Something else than the mail server is down, such as the place where files are kept.
  if (isOutage(error)) return phrase('mail.delayed', { reason: reasonOf(error) });
  return phrase('mail.unreachable', { server, reason: messageOf(error) });
}

/** Runs one session after another until the signal aborts. A session calls `working` when it has got through. */
export async function stayConnected(
  host: ChannelHost,
  { server, account, detail }: { server: string; account: string; detail: Phrase },
  signal: AbortSignal,
  session: (working: () => Promise<void>) => Promise<void>,
): Promise<void> {
  let failures = 0;
  let isShownWorking = false;
  let hasAlerted = false;
  async function working(): Promise<void> {
    failures = 0;
    hasAlerted = false;
    if (!isShownWorking) await host.report({ state: 'connected', account, detail });
    isShownWorking = true;
  }
  while (!signal.aborted) {
    try {
      await session(working);
    } catch (error) {
      if (signal.aborted) return;
      const isFinal = isRefusal(error);
      const alert: boolean = (++failures >= FAILURES_BEFORE_ALERT || isFinal) && !hasAlerted;
      const fault = faultOf(error, server);
      hasAlerted ||= alert;
      isShownWorking = false;
      await host.report({ state: 'failing', account, detail: fault, alert });
      await pause(isFinal ? AFTER_REFUSAL_MS : backOffMs(failures), signal);
    }
  }
}

/** A wait that `ring` ends early. A ring that comes while nobody waits ends the next wait at once. */
export function createBell(signal: AbortSignal): { ring(): void; wait(ms: number): Promise<void> } {
  let rung = new AbortController();
  const ring = (): void => rung.abort();
  return {
    ring,
    async wait(ms) {
      signal.addEventListener('abort', ring);
      if (!signal.aborted) await pause(ms, rung.signal);
      signal.removeEventListener('abort', ring);
      rung = new AbortController();
    },
  };
}
