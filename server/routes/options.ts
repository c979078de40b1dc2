import { optionPageSchema, optionQuerySchema } from '../../src/options/option.ts';
import { route } from '../http/route.ts';

const shape = { method: 'post', slashesIn: 'source', body: optionQuerySchema, returns: optionPageSchema } as const;

export default [
  route({
    ...shape,
    path: '/api/:source/get-option',
    summary: "A page of an option source's items, as a flat list",
    handle: ({ app, viewer, params, body }) => app.options.list(viewer, params.source, body),
  }),
  route({
    ...shape,
    path: '/api/:source/get-option-tree',
    summary: 'The top items of a tree, or those below `parentId`. A search gives the matches within their ancestors',
    handle: ({ app, viewer, params, body }) => app.options.tree(viewer, params.source, body),
  }),
  route({
    ...shape,
    path: '/api/:source/get-option-compound-tree',
    summary: 'The same for a tree across several kinds of record, whose values have prefixes',
    handle: ({ app, viewer, params, body }) => app.options.tree(viewer, params.source, body),
  }),
];
