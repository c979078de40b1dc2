/** A place in an order, as an opaque text. */
import type { z } from 'zod';
import { ArsipError } from '../../lib/errors.ts';

export const writePlace = (place: unknown[]): string => Buffer.from(JSON.stringify(place)).toString('base64url');

export function readPlace<Place>(cursor: string, schema: z.ZodType<Place>): Place {
  try {
    return schema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw ArsipError.of('malformed', 'cursor.invalid');
  }
}
