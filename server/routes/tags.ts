import { z } from 'zod';
import { filterQuery } from '../../src/documents/filter.ts';
import { totalSchema } from '../../src/documents/view.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/tags',
    summary: 'Spending per tag and currency. An expense with two tags is under both',
    query: filterQuery,
    returns: z.object({ tags: z.array(totalSchema.extend({ tag: z.string() })) }),
    async handle({ app, viewer, query }) {
      const groups = await app.documents.totalsBy(viewer, { ...query, spending: true }, 'tagKey');
      return { tags: groups.flatMap(({ group: tag, ...total }) => (tag ? { tag, ...total } : [])) };
    },
  }),
];
