import { allowanceRatesSchema, newAllowanceSchema } from '../../src/allowances/allowances.ts';
import { documentViewSchema, viewOf } from '../../src/documents/view.ts';
import { newId } from '../../src/lib/ids.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/allowance-rates',
    summary: "The office's rates for mileage and per diem, the newest first",
    returns: allowanceRatesSchema,
    handle: async ({ app }) => ({ rates: await app.allowances.rates() }),
  }),
  route({
    method: 'put',
    path: '/api/admin/allowance-rates',
    summary: 'Replace the rates for mileage and per diem. What is already filed keeps its amount',
    access: 'admin',
    body: allowanceRatesSchema,
    returns: allowanceRatesSchema,
    handle: async ({ app, body }) => ({ rates: await app.allowances.setRates(body.rates) }),
  }),
  route({
    method: 'post',
    path: '/api/allowances',
    summary: 'File mileage or per diem, at the rate of its day',
    body: newAllowanceSchema,
    status: 201,
    returns: documentViewSchema,
    handle: async ({ app, viewer, body }) => viewOf(await app.allowances.file(viewer, { ...body, cause: newId() })),
  }),
];
