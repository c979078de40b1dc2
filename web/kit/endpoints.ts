/** What each route of the server takes and gives, as a call from a page sees it. */
import type { Endpoints } from '../../server/http/endpoints.ts';
import type { HttpMethod, ParamsOf } from '../../server/http/route.ts';

/** The paths that answer to a method. */
export type PathFor<Method extends HttpMethod, Name = keyof Endpoints> = Name extends `${Method} ${infer Path}`
  ? Path
  : never;

type Endpoint<Method extends HttpMethod, Path extends string> = Endpoints[`${Method} ${Path}` & keyof Endpoints];

export type ResultOf<Method extends HttpMethod, Path extends string> = Endpoint<Method, Path>['result'];
export type BodyOf<Method extends HttpMethod, Path extends string> = Endpoint<Method, Path>['body'];

/** A null is left out of the address. zod gives a coerced number the input type `unknown`. */
type InAddress<Query> = { [Name in keyof Query]: (unknown extends Query[Name] ? number : Query[Name]) | null };
export type QueryOf<Method extends HttpMethod, Path extends string> = InAddress<Endpoint<Method, Path>['query']>;

type Empty = Record<never, never>;

/** A part of a request may be left out when an empty one would do. */
type Part<Name extends string, Value> = Empty extends Value ? { [_ in Name]?: Value } : { [_ in Name]: Value };

export type InputOf<Method extends HttpMethod, Path extends string> = Part<'params', Record<ParamsOf<Path>, string>> &
  Part<'query', QueryOf<Method, Path>> &
  Part<'body', BodyOf<Method, Path>>;

/** Refuses a field that the route does not take. TypeScript alone would let it pass in a variable or a spread. */
export type Exactly<Given, Wanted> = Given & {
  [Name in keyof Given & keyof Wanted]?: { [_ in Exclude<keyof Given[Name], keyof NonNullable<Wanted[Name]>>]?: never };
};

/** What follows the path in a call. */
export type InputArgument<Given, Wanted> = Empty extends Wanted
  ? [input?: Exactly<Given, Wanted>]
  : [input: Exactly<Given, Wanted>];
