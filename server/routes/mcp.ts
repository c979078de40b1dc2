import { z } from 'zod';
import { lazy } from '../../src/lib/async.ts';
import { localizerOf } from '../http/locale.ts';
import { route } from '../http/route.ts';

const loadMcp = lazy(() => import('../chat/mcp.ts'));

export default [
  route({
    method: 'post',
    path: '/mcp',
    summary: "The agent's tools for an MCP client, over streamable HTTP",
    body: z.unknown().describe('A JSON-RPC message'),
    returns: 'application/json',
    async handle({ app, c, viewer, body }) {
      const { answerMcp } = await loadMcp();
      return answerMcp(app, viewer, c.req.raw, body);
    },
  }),
  route({
    method: 'get',
    path: '/mcp',
    summary: 'Answers 405, which tells an MCP client that there is no stream to hold open',
    returns: 'application/json',
    async handle({ c }) {
      const error = { code: 'mcp.no_stream', message: localizerOf(c).t('system.mcp.noStream') };
      return c.json({ error }, 405, { allow: 'POST' });
    },
  }),
];
