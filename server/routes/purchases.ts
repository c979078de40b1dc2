import { z } from 'zod';
import { documentViewSchema, viewOf } from '../../src/documents/view.ts';
import { newId } from '../../src/lib/ids.ts';
import { newPaymentSchema, purchaseViewSchema } from '../../src/purchases/view.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/documents/:code/purchase',
    summary: 'The papers and payments of the purchase that a document belongs to',
    returns: purchaseViewSchema,
    handle: ({ app, viewer, params }) => app.purchases.timeline(viewer, params.code),
  }),
  route({
    method: 'post',
    path: '/api/documents/:code/purchase',
    summary: 'Say that this document and another are one purchase, or two',
    body: z.object({ to: z.string().min(1).max(200).describe('A call code'), same: z.boolean().default(true) }),
    returns: documentViewSchema,
    handle: async ({ app, viewer, params, body }) =>
      viewOf(await app.purchases.decide(viewer, params.code, { other: body.to, same: body.same })),
  }),
  route({
    method: 'post',
    path: '/api/documents/:code/payments',
    summary: 'Mark an invoice as paid, in full or in part',
    body: newPaymentSchema,
    status: 201,
    returns: documentViewSchema,
    handle: async ({ app, viewer, params, body }) =>
      viewOf(await app.purchases.pay(viewer, params.code, { ...body, cause: newId(), source: 'person' })),
  }),
  route({
    method: 'delete',
    path: '/api/documents/:code/payments/:id',
    summary: 'Take a payment back',
    returns: documentViewSchema,
    handle: async ({ app, viewer, params }) =>
      viewOf(await app.purchases.unpay(viewer, params.code, { cause: newId(), id: params.id })),
  }),
];
