import { ArsipError } from '../../src/lib/errors.ts';
import { MEGABYTE } from '../../src/lib/limits.ts';
import { phrase } from '../../src/lib/localizer.ts';
import { readQuery, readUpTo } from '../http/input.ts';
import { route } from '../http/route.ts';

/** A platform may pack up to 3 MB of updates into one request. */
const MAX_MEGABYTES = 4;

function jsonIn(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

export default [
  route({
    method: 'post',
    path: '/api/channels/:name/webhook',
    summary: "Where a chat platform delivers its JSON, with a secret or a signature. 200 means 'stored'",
    access: 'public',
    readsRequest: true,
    async handle({ app: { bots }, c, params: { name } }) {
      const bytes = await readUpTo(c, MAX_MEGABYTES * MEGABYTE).catch(async (error: unknown) => {
        if (error instanceof ArsipError) {
          await bots.reportProblem(name, phrase('bots.webhookTooLarge', { megabytes: MAX_MEGABYTES }));
        }
        throw error;
      });
      await bots.receiveWebhook(name, { header: (header) => c.req.header(header), body: jsonIn(bytes), bytes });
      return {};
    },
  }),
  route({
    method: 'get',
    path: '/api/channels/:name/webhook',
    summary: "Answers a chat platform's check of this address",
    access: 'public',
    readsRequest: true,
    returns: 'text/plain',
    handle: async ({ app, c, params }) => c.text(await app.bots.verifyWebhook(params.name, readQuery(c))),
  }),
];
