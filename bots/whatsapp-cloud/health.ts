import { MINUTE_MS } from '../../src/lib/dates.ts';
import { reasonOf } from '../../src/lib/errors.ts';
import { phrase } from '../../src/lib/localizer.ts';
import { pause } from '../../src/lib/pause.ts';
import { backOffMs } from '../../src/platform/jobs/jobs.ts';
import { isPublic } from '../addresses.ts';
import { type Channel, type ChannelHost, FAILURES_BEFORE_ALERT } from '../channel.ts';
import { MetaFault } from './faults.ts';
import type { GraphApi } from './graph-api.ts';

/** A token can expire while nobody writes. */
const CHECK_EVERY_MS = 15 * MINUTE_MS;
const ASK_LIMIT_MS = 10_000;

/** There is no connection to watch, so the channel's state is what Meta's last answers say. */
export interface Health extends Pick<Channel, 'listen'> {
  noteFault(error: unknown): Promise<void>;
  /** A message has reached a phone, so whatever stood against that is over. */
  noteDelivery(): Promise<void>;
}

export function createHealth(api: GraphApi, host: ChannelHost): Health {
  let account: string | undefined;
  /** The code of the fault that the channel shows. */
  let failing: string | undefined;

  function reportWorking(): Promise<void> {
    failing = undefined;
    const url = host.webhookUrl();
    // Only a hint: a tunnel may well bring Meta's requests to an address that looks private from here.
    const isReachable = url.startsWith('https:') && isPublic(url);
    const detail = isReachable ? phrase('whatsapp-cloud.connected', { url }) : phrase('whatsapp-cloud.needsHttps');
    return host.report({ state: 'connected', account, detail });
  }

  async function reportFailing(error: unknown, alert: boolean): Promise<void> {
    const cause = error instanceof MetaFault ? error.cause : 'settings';
    const isNews = cause !== failing;
    failing = cause;
    await host.report({
      state: 'failing',
      account,
      detail: reasonOf(error),
      alert: alert && (isNews || cause === 'passing'),
    });
  }

  return {
    async listen(signal) {
      failing = 'starting';
      for (let failures = 0; !signal.aborted; ) {
        try {
          account = await api.ownNumber(AbortSignal.any([signal, AbortSignal.timeout(ASK_LIMIT_MS)]));
          failures = 0;
          // This call also works for an account that may not send.
          if (failing && failing !== 'payment' && failing !== 'blocked') await reportWorking();
        } catch (error) {
          if (signal.aborted) return;
          const isPassing = error instanceof MetaFault && error.cause === 'passing';
          await reportFailing(error, ++failures === FAILURES_BEFORE_ALERT || !isPassing);
        }
        await pause(failures ? backOffMs(failures) : CHECK_EVERY_MS, signal);
      }
    },
    async noteFault(error) {
      if (!(error instanceof MetaFault)) return;
      if (!error.needsAdmin) await host.reportProblem(error.phrase);
      else if (error.cause !== failing) await reportFailing(error, true);
    },
    async noteDelivery() {
      if (!failing) return;
      // Only the process that listens has asked for it.
      account ??= await api.ownNumber(AbortSignal.timeout(ASK_LIMIT_MS)).catch(() => undefined);
      if (account) await reportWorking();
    },
  };
}
