import { timingSafeEqual } from 'node:crypto';
import { sha256 } from '../src/lib/ids.ts';

/** Compares in a time that tells nothing about the secret. */
export function isSecret(given: string | undefined, secret: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(given ?? '')), Buffer.from(sha256(secret)));
}
