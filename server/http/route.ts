import type { Context } from 'hono';
import type { z } from 'zod';
import type { Role, Viewer } from '../../src/people/person.ts';
import type { App } from '../app.ts';

type Access = Role | 'public';
export type HttpMethod = 'get' | 'post' | 'put' | 'patch' | 'delete';
export type ParamsOf<Path> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Name | ParamsOf<Rest>
  : Path extends `${string}:${infer Name}`
    ? Name
    : never;

export interface Call<Path, Who, Query, Body> {
  app: App;
  /** Hono's context, for headers, cookies and streams. */
  c: Context;
  viewer: Who extends 'public' ? null : Viewer;
  params: Record<ParamsOf<Path>, string>;
  query: Query;
  body: Body;
  /** Names, for the answer, more of what was sent and not used. What the schemas lack is named already. */
  ignore(paths: string[]): void;
}

/** A route as data: the server checks requests by it, and the OpenAPI document is made from it. */
export interface Route<
  Path extends string = string,
  Who extends Access = Access,
  Query extends z.ZodObject = z.ZodObject,
  Body extends z.ZodType = z.ZodType,
  Result extends z.ZodType = z.ZodType,
> {
  method: HttpMethod;
  path: Path;
  summary: string;
  /** The least role. `member`, anyone signed in, by default. */
  access?: Who;
  query?: Query;
  /** The parameter that may span several steps of the path. */
  slashesIn?: string;
  /** The handler reads the query and the body itself, as another party defines them. */
  readsRequest?: boolean;
  /** JSON, a form or multipart. */
  body?: Body;
  /** The body may carry files, and so be large. */
  multipart?: boolean;
  /** The JSON body may carry a document in base64, and so be large. */
  inlineFiles?: boolean;
  status?: 200 | 201 | 202;
  /** The JSON answer, or the media type of any other. */
  returns?: Result | `${string}/${string}`;
  /** Though it is no GET. It stays out of the audit log. */
  changesNothing?: boolean;
  /** What the audit log says that an admin's change was about. The path, by default. */
  subject?(body: z.output<Body>, answer: NoInfer<z.output<Result>>): string;
  /** Returns the JSON answer, or a whole `Response`. */
  handle(call: Call<Path, Who, z.output<Query>, z.output<Body>>): Promise<NoInfer<z.output<Result>> | Response>;
}

/** A route that remembers what it takes and gives, for `Endpoints`. */
export interface TypedRoute<Method extends HttpMethod, Path extends string, Query, Body, Result> extends Route {
  method: Method;
  path: Path;
  /** For the type check alone: it is never set. */
  types: { query: Query; body: Body; result: Result };
}

/** Each file in `server/routes` exports a list of these by default, and has a line in `endpoints.ts`. */
export function route<
  Method extends HttpMethod,
  Path extends string,
  Query extends z.ZodObject = z.ZodObject<Record<never, never>>,
  Body extends z.ZodType = z.ZodType<unknown, object>,
  Result extends z.ZodType = z.ZodType,
  Who extends Access = 'member',
>(
  definition: Route<Path, Who, Query, Body, Result> & { method: Method },
): TypedRoute<Method, Path, z.input<Query>, z.input<Body>, z.output<Result>> {
  return definition as never;
}
