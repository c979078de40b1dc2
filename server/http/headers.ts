import type { HttpBindings } from '@hono/node-server';
import type { MiddlewareHandler } from 'hono';
import type { Settings } from '../../src/platform/settings.ts';
import { IGNORED_HEADER } from './ignored.ts';

/**
 * Headers for every answer, set on the raw response so that streams get them too.
 * Front ends on `ARSIP_SOCKET_ORIGINS` may call the API with a token; the cookie is never allowed across origins.
 */
export function commonHeaders({ ARSIP_SOCKET_ORIGINS }: Settings): MiddlewareHandler {
  return async (c, next) => {
    const { outgoing } = c.env as HttpBindings;
    outgoing.setHeader('x-content-type-options', 'nosniff');
    const origin = ARSIP_SOCKET_ORIGINS.length ? c.req.header('origin') : undefined;
    if (!origin || !ARSIP_SOCKET_ORIGINS.includes(origin)) return next();
    outgoing.setHeader('access-control-allow-origin', origin).setHeader('vary', 'origin');
    outgoing.setHeader('access-control-expose-headers', IGNORED_HEADER);
    if (c.req.method !== 'OPTIONS') return next();
    return c.body(null, 204, {
      'access-control-allow-methods': 'GET, POST, PUT, PATCH, DELETE',
      'access-control-allow-headers': c.req.header('access-control-request-headers') ?? '',
    });
  };
}
