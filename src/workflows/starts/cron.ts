import { Cron } from 'croner';
import { type Instant, now } from '../../lib/dates.ts';
import { ArsipError, messageOf } from '../../lib/errors.ts';

/** The schedule's first time after an instant, or null when it has no more. */
export function nextRunAfter({ cron, timeZone }: { cron: string; timeZone: string }, after = now()): Instant | null {
  try {
    return new Cron(cron, { timezone: timeZone }).nextRun(new Date(after))?.toISOString() ?? null;
  } catch (error) {
    throw ArsipError.of('invalid', 'workflow.cron_invalid', { cron, reason: messageOf(error) });
  }
}
