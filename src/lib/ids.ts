import { createHash, randomBytes, randomUUID } from 'node:crypto';

const ID_LENGTH = 24;
let lastTick = 0;

const tickDigits = (tick: number): string => tick.toString(16).padStart(14, '0');

/** A fresh id. Ids sort by the time they were made, and strictly so within one process. */
export function newId(): string {
  lastTick = Math.max(lastTick + 1, Date.now() * 1000);
  // A UUID ends in random digits, which Node draws in bulk.
  return tickDigits(lastTick) + randomUUID().slice(-10);
}

/** It sorts after the ids that were made before that instant, and before all others. */
export const firstIdAt = (instant: string): string => tickDigits(Math.max(0, Date.parse(instant)) * 1000);

/** The same id for the same parts, so that a handler which runs twice writes one record. */
export function idFrom(...parts: (string | number)[]): string {
  return sha256(JSON.stringify(parts)).slice(0, ID_LENGTH);
}

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}
