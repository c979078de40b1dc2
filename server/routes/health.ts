import { z } from 'zod';
import { loadFolder } from '../../src/lib/modules.ts';
import { type OpenApiDocument, openApiOf } from '../http/openapi.ts';
import { type Route, route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/healthz',
    summary: 'Whether the process is up',
    access: 'public',
    returns: z.object({ status: z.literal('ok') }),
    handle: async () => ({ status: 'ok' as const }),
  }),
  route({
    method: 'get',
    path: '/readyz',
    summary: 'Whether messages can be stored (503 if not), and the state of each part',
    access: 'public',
    returns: z.object({ ready: z.boolean(), parts: z.record(z.string(), z.boolean()) }),
    async handle({ app, c }) {
      const pings = await Promise.allSettled([app.store.ping(), app.jobs.ping(), app.graph.ping()]);
      const [store, jobs, graph] = pings.map(({ status }) => status === 'fulfilled');
      return c.json({ ready: store, parts: { store, jobs, graph } }, store ? 200 : 503);
    },
  }),
  route({
    method: 'get',
    path: '/api/openapi.json',
    summary: 'This description of the API',
    access: 'public',
    returns: z.custom<OpenApiDocument>(),
    handle: async () => openApiOf((await loadFolder<Route[]>(new URL('.', import.meta.url))).flat()),
  }),
];
