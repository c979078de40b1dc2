/** No route drops a field in silence. What it did not use is named in its answer, and the request still succeeds. */
import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import { z } from 'zod';
import { ArsipError } from '../../src/lib/errors.ts';
import type { Route } from './route.ts';

export const IGNORED_HEADER = 'arsip-ignored';
/** Proxies refuse an answer with long headers. */
const MAX_HEADER_LENGTH = 2000;
const MAX_NAMED = 100;
const DRY_RUN = /^dry[-_]?run$/i;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** The paths in a value that its schema has no place for, such as `items.0.colour`. */
function unknownPaths(schema: z.core.$ZodType, value: unknown, path: string[] = []): string[] {
  const below = (inner: z.core.$ZodType | undefined, [name, item]: [string, unknown]): string[] =>
    inner ? unknownPaths(inner, item, [...path, name]) : [[...path, name].join('.')];
  const { def } = (schema as z.core.$ZodTypes)._zod;
  const members = isObject(value) ? Object.entries(value) : [];
  if ('innerType' in def) return unknownPaths(def.innerType, value, path);
  switch (def.type) {
    case 'object':
      return members.flatMap((one) => below(Object.hasOwn(def.shape, one[0]) ? def.shape[one[0]] : def.catchall, one));
    case 'record':
      return members.flatMap((member) => below(def.valueType, member));
    case 'array':
      return Array.isArray(value) ? value.flatMap((item, at) => below(def.element, [String(at), item])) : [];
    case 'union': {
      const chosen = typeof value === 'object' && def.options.find((option) => z.safeParse(option, value).success);
      return chosen ? unknownPaths(chosen, value, path) : [];
    }
    case 'intersection': {
      const unknownToLeft = unknownPaths(def.left, value, path);
      return unknownPaths(def.right, value, path).filter((one) => unknownToLeft.includes(one));
    }
    case 'pipe':
      return [...unknownPaths(def.in, value, path), ...unknownPaths(def.out, z.safeParse(def.in, value).data, path)];
    case 'lazy':
      return unknownPaths(def.getter(), value, path);
    default:
      return [];
  }
}

/** Of a name that is given twice only the first value is read, so the second is `name.1`. */
function unusedQuery(c: Context, { query, returns }: Route): string[] {
  const known = [...Object.keys(query?.shape ?? {}), ...(returns === 'text/event-stream' ? ['lastEventId'] : [])];
  return Object.entries(c.req.queries()).flatMap(([name, values]) =>
    known.includes(name) ? values.slice(1).map((_, at) => `${name}.${at + 1}`) : name,
  );
}

/** Whoever asks for a trial would be harmed by the real thing. */
function refuseDryRun(unused: string[], sent: Record<string, unknown>): void {
  const field = unused.find((name) => DRY_RUN.test(name) && z.stringbool().safeParse(String(sent[name])).data);
  if (field) throw ArsipError.of('invalid', 'input.no_dry_run', { field });
}

export interface IgnoredFields {
  add(paths: string[]): void;
  /** The JSON answer with its `ignored` list. One that is a record of the operator's own fields gets none. */
  listIn(answer: unknown): object;
  /** The same, for a handler that made its own response. */
  listInResponse(response: Response): Promise<Response>;
}

export function noteIgnored(c: Context, route: Route, sent: { query: object; body: unknown }): IgnoredFields {
  const names = new Set<string>();

  function add(paths: string[]): void {
    for (const path of paths.slice(0, MAX_NAMED)) names.add(path);
    if (!names.size) return;
    // Through UTF-8, since half of a surrogate pair cannot be encoded.
    const text = [...names].map((name) => encodeURIComponent(String(Buffer.from(name)))).join(', ');
    const header = text.slice(
      0,
      text.length > MAX_HEADER_LENGTH ? text.lastIndexOf(',', MAX_HEADER_LENGTH) + 1 : undefined,
    );
    // On the raw response, so that streams, files and errors get it too.
    (c.env as HttpBindings).outgoing.setHeader(IGNORED_HEADER, header === text ? text : `${header} ...`.trim());
  }

  if (!route.readsRequest) {
    const withoutSchema = isObject(sent.body) ? Object.keys(sent.body) : ['body'];
    const unused = [
      ...unusedQuery(c, route),
      ...(route.query ? unknownPaths(route.query, sent.query) : []),
      ...(route.body ? unknownPaths(route.body, sent.body) : withoutSchema),
    ];
    add(unused);
    if (unused.length && route.method !== 'get') refuseDryRun(unused, { ...sent.query, ...(sent.body as object) });
  }

  const hasList = (): boolean => names.size > 0 && !(route.returns instanceof z.ZodRecord);
  const listIn: IgnoredFields['listIn'] = (answer) =>
    hasList() && isObject(answer) ? { ignored: [...names], ...answer } : (answer as object);

  return {
    add,
    listIn,
    async listInResponse(response) {
      if (!hasList() || typeof route.returns !== 'object') return response;
      const { status, headers } = response;
      if (!headers.get('content-type')?.includes('json')) return response;
      return new Response(JSON.stringify(listIn(await response.json())), { status, headers });
    },
  };
}
