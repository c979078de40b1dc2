import { z } from 'zod';
import { filterQuery } from '../../src/documents/filter.ts';
import { dayIn } from '../../src/lib/dates.ts';
import { isRefusal } from '../../src/lib/errors.ts';
import { schemaMessage } from '../../src/lib/input.ts';
import { localizerFor, phrase } from '../../src/lib/localizer.ts';
import { answerSchema } from '../../src/search/answers/answer.ts';
import { route } from '../http/route.ts';
import { eventStream } from '../http/sse.ts';

export default [
  route({
    method: 'get',
    path: '/api/documents/search',
    summary:
      'Answer a question in plain words. With `Accept: text/event-stream`: `answer` events with `{delta}`, then `result`',
    query: filterQuery.extend({
      q: z
        .string(schemaMessage(phrase('input.question')))
        .trim()
        .min(1, schemaMessage(phrase('input.question')))
        .max(500, schemaMessage(phrase('input.longQuestion'))),
      limit: z.coerce.number().int().min(1).max(1000).default(100).describe('How many documents to return'),
    }),
    returns: answerSchema,
    async handle({ app, c, viewer, query: { q, limit, ...chosen } }) {
      const today = dayIn(viewer.timeZone);
      const question = { ...(await app.search.place(viewer, q, today)), ...chosen };
      const asking = { viewer, today, localizer: localizerFor(viewer.locale), pageSize: limit };
      if (!c.req.header('accept')?.includes('text/event-stream')) return app.search.answer(question, asking);

      return eventStream({ app, c, viewer }, async (stream) => {
        let sent = 0;
        function send(delta: string): void {
          sent += delta.length;
          if (delta) stream.send({ delta }, { event: 'answer' });
        }
        try {
          const result = await app.search.answer(question, { ...asking, onProse: send });
          send(result.answer.slice(sent));
          stream.send(result, { event: 'result' });
        } catch (error) {
          if (!isRefusal(error)) throw error;
          stream.send({ error: { code: error.code, message: asking.localizer.say(error.phrase) } }, { event: 'error' });
        }
        stream.close();
      });
    },
  }),
];
