/** What the adapters for outside servers share. */
import { ArsipError, messageOf } from '../lib/errors.ts';
import { hideSecrets, type Settings } from './settings.ts';

const SETTINGS_OF = {
  MongoDB: 'MONGODB_URL',
  Neo4j: 'NEO4J_URL, NEO4J_USER and NEO4J_PASSWORD',
  Redis: 'REDIS_URL',
  S3: 'S3_URL',
} as const;

type Service = keyof typeof SETTINGS_OF;

/** Longer than this without an answer, a server counts as down. */
export const PATIENCE_MS = 5000;

/** The name of the MongoDB database. It also marks this install's keys in Redis and its nodes in Neo4j. */
export function installName({ MONGODB_URL = '' }: Settings): string {
  return decodeURIComponent(/^[^/]+\/\/[^/]+\/([\w%-]+)/.exec(MONGODB_URL)?.[1] ?? 'arsip');
}

/** For the operator, at the start. */
export function cannotConnect(service: Service, settings: Settings, cause: unknown): ArsipError {
  const reason = hideSecrets(settings, messageOf(cause)).replace(/\.$/, '');
  const message = `Cannot connect to ${service} (${reason}). Check that it runs, and check ${SETTINGS_OF[service]}.`;
  return new ArsipError('unavailable', 'service.unreachable', message);
}

/** For whoever asked, later. It names no address. */
export function serviceDown(service: Service): ArsipError {
  return ArsipError.of('unavailable', 'service.down', { service });
}
