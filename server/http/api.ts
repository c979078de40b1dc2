import { type Context, Hono } from 'hono';
import { ArsipError } from '../../src/lib/errors.ts';
import { parseInput } from '../../src/lib/input.ts';
import { loadFolder } from '../../src/lib/modules.ts';
import { requireRole } from '../../src/people/person.ts';
import { actionIn } from '../../src/titles/titles.ts';
import type { App } from '../app.ts';
import { authenticate, identify } from './auth.ts';
import { commonHeaders } from './headers.ts';
import { noteIgnored } from './ignored.ts';
import { readRequest } from './input.ts';
import { localizerOf } from './locale.ts';
import { measureRequests } from './metrics.ts';
import type { Route } from './route.ts';
import { serveWebApp } from './web-app.ts';

/** Every route. Those with fixed steps come before those with a parameter in the same place. */
export async function loadRoutes(): Promise<Route[]> {
  const shape = ({ path }: Route): string => path.replace(/\/(:?)[^/]*/g, (_, colon) => (colon ? '1' : '0'));
  const routes = (await loadFolder<Route[]>(new URL('../routes/', import.meta.url))).flat();
  return routes.sort((a, b) => shape(a).localeCompare(shape(b)));
}

async function answer(app: App, route: Route, c: Context): Promise<Response> {
  const { access = 'member' } = route;
  const viewer = access === 'public' ? null : await authenticate(app, c, route);
  if (viewer && access !== 'public') requireRole(viewer, access);
  const sent = await readRequest(c, route);
  const ignored = noteIgnored(c, route, sent);
  const query = route.query ? parseInput(route.query, sent.query) : {};
  const body = route.body && parseInput(route.body, sent.body);
  const result = await route.handle({ app, c, viewer, params: c.req.param(), query, body, ignore: ignored.add });
  if (viewer && access === 'admin' && route.method !== 'get' && !route.changesNothing) {
    await app.audit.record(viewer, actionIn(route.summary), route.subject?.(body, result) ?? c.req.path);
  }
  // By tag, since the Node adapter swaps the global Response for a class of its own.
  const isResponse = result instanceof Response || Object.prototype.toString.call(result) === '[object Response]';
  return isResponse ? ignored.listInResponse(result as Response) : c.json(ignored.listIn(result), route.status ?? 200);
}

export async function createApi(app: App): Promise<Hono> {
  const api = new Hono();
  api.use(commonHeaders(app.settings), measureRequests);
  for (const route of await loadRoutes()) {
    const { method, path, slashesIn } = route;
    api.on(method, slashesIn ? path.replace(`:${slashesIn}`, '$&{.+}') : path, (c) => answer(app, route, c));
  }
  serveWebApp(api, app.settings);

  api.notFound(async (c) => {
    await identify(app, c);
    throw ArsipError.of('missing', 'route.unknown', { method: c.req.method, path: c.req.path });
  });
  return api.onError((error, c) => {
    const { say, t } = localizerOf(c);
    if (error instanceof ArsipError) {
      return c.json({ error: { ...error.details, code: error.code, message: say(error.phrase) } }, error.status);
    }
    app.log.error({ err: error, path: c.req.path }, 'A request failed');
    return c.json({ error: { code: 'internal', message: t('system.failed') } }, 500);
  });
}
