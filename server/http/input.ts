import type { Context } from 'hono';
import { z } from 'zod';
import { ArsipError } from '../../src/lib/errors.ts';
import { schemaMessage } from '../../src/lib/input.ts';
import { LIMITS, tooLarge } from '../../src/lib/limits.ts';
import { phrase } from '../../src/lib/localizer.ts';
import type { FileRef, Files } from '../../src/platform/files/files.ts';
import { keepFile } from '../../src/platform/files/incoming.ts';
import type { Route } from './route.ts';

export const fileField = z.file(schemaMessage(phrase('input.file'))).meta({ type: 'string', format: 'binary' });
export const filesField = z
  .union([fileField.transform((file) => [file]), z.array(fileField)])
  .refine(
    (files) => files.length <= LIMITS.filesPerMessage,
    schemaMessage(phrase('input.manyFiles', { most: LIMITS.filesPerMessage })),
  );

export function pageQuery(defaultLimit = 50) {
  return { limit: z.coerce.number().int().min(1).max(1000).default(defaultLimit), cursor: z.string().optional() };
}

export async function keepUpload(files: Files, file: z.output<typeof fileField>): Promise<FileRef> {
  return keepFile(files, { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
}

/** The query's values. An empty one counts as not given. */
export function readQuery(c: Context): Record<string, string> {
  return Object.fromEntries(Object.entries(c.req.query()).filter(([, value]) => value !== ''));
}

/** A route that takes no body fails on none: one that cannot be read is null. */
export async function readRequest(c: Context, route: Route): Promise<{ query: object; body: unknown }> {
  const query = readQuery(c);
  if (route.body) return { query, body: await readBody(c, route) };
  return {
    query,
    body: route.method === 'get' || route.readsRequest ? {} : await readBody(c, route).catch(() => null),
  };
}

/** The body as a plain value, whether it came as JSON, a form or multipart. No body reads as `{}`. */
async function readBody(c: Context, { multipart, inlineFiles }: Route): Promise<unknown> {
  const type = c.req.header('content-type') ?? '';
  const isMultipart = type.startsWith('multipart/');
  const plainLimit = inlineFiles ? LIMITS.documentBytes : LIMITS.jsonBytes;
  const bytes = await readUpTo(c, isMultipart && multipart ? LIMITS.uploadBytes : plainLimit);
  try {
    if (isMultipart) return fieldsOf(await new Response(bytes, { headers: { 'content-type': type } }).formData());
    const text = new TextDecoder().decode(bytes).trim();
    if (!text) return {};
    if (type.includes('urlencoded') && !/^[{[]/.test(text)) return fieldsOf(new URLSearchParams(text));
    return refuseDeepNesting(JSON.parse(text));
  } catch (error) {
    if (error instanceof ArsipError) throw error;
    throw ArsipError.of('malformed', isMultipart ? 'body.malformed:multipart' : 'body.malformed');
  }
}

export async function readUpTo(c: Context, limitBytes: number): Promise<Uint8Array<ArrayBuffer>> {
  const declared = Number(c.req.header('content-length'));
  if (declared > limitBytes) throw tooLarge(phrase('system.large.request'), limitBytes);
  if (declared >= 0) return new Uint8Array(await c.req.arrayBuffer());
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of c.req.raw.body ?? []) {
    size += chunk.length;
    if (size > limitBytes) throw tooLarge(phrase('system.large.request'), limitBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function fieldsOf(form: FormData | URLSearchParams): Record<string, unknown> {
  return Object.fromEntries(
    [...new Set(form.keys())].map((name) => {
      const values = form.getAll(name);
      return [name, values.length > 1 ? values : values[0]];
    }),
  );
}

function refuseDeepNesting(value: unknown, depth = 0): unknown {
  if (depth > LIMITS.jsonDepth) {
    throw ArsipError.of('tooLarge', 'body.too_deep', { most: LIMITS.jsonDepth });
  }
  if (typeof value === 'object' && value) for (const child of Object.values(value)) refuseDeepNesting(child, depth + 1);
  return value;
}
