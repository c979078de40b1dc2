import { type Logger, pino } from 'pino';
import { hideSecrets, type Settings } from './settings.ts';

export type Log = Logger;

// Client libraries hang whole requests on their errors, people's documents included. Only these fields are logged.
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  return { type: error.name, message: error.message, stack: error.stack };
}

/** JSON lines on standard error, with every configured secret removed on the way out. */
export function createLog(settings: Settings): Log {
  return pino(
    { level: settings.LOG_LEVEL, base: { pid: process.pid }, serializers: { err: describeError } },
    { write: (line) => void process.stderr.write(hideSecrets(settings, line)) },
  );
}
