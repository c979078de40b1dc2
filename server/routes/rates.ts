import { z } from 'zod';
import { newRateSchema, ratesImportSchema, ratesViewSchema } from '../../src/rates/rates.ts';
import { typedRateSchema } from '../../src/rates/table.ts';
import { fileField } from '../http/input.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/rates',
    summary: "The days that the ECB's rates cover, and the typed rates",
    access: 'accountant',
    returns: ratesViewSchema,
    handle: ({ app, viewer }) => app.rates.overview(viewer),
  }),
  route({
    method: 'post',
    path: '/api/rates',
    summary: 'Type an exchange rate for a day',
    access: 'accountant',
    body: newRateSchema,
    status: 201,
    returns: typedRateSchema,
    handle: ({ app, viewer, body }) => app.rates.set(viewer, body),
  }),
  route({
    method: 'delete',
    path: '/api/rates/:id',
    summary: 'Remove a typed rate',
    access: 'accountant',
    async handle({ app, viewer, params }) {
      await app.rates.remove(viewer, params.id);
      return {};
    },
  }),
  route({
    method: 'post',
    path: '/api/rates/import',
    summary: "Import a file of the ECB's reference rates",
    access: 'accountant',
    multipart: true,
    body: z.object({ file: fileField }),
    returns: ratesImportSchema,
    handle: async ({ app, viewer, body }) =>
      app.rates.importFile(viewer, new Uint8Array(await body.file.arrayBuffer())),
  }),
];
