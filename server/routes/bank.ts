import { z } from 'zod';
import { accountViewSchema } from '../../src/bank/account.ts';
import { lineDecisionSchema } from '../../src/bank/deciding.ts';
import { LINE_STATUSES } from '../../src/bank/line.ts';
import type { LineFilter } from '../../src/bank/lookup.ts';
import { newRuleSchema, ruleViewSchema } from '../../src/bank/rule.ts';
import { lineViewSchema, shareViewSchema } from '../../src/bank/view.ts';
import { daySchema } from '../../src/lib/dates.ts';
import { newId } from '../../src/lib/ids.ts';
import { keepsBooks, type Viewer } from '../../src/people/person.ts';
import type { App } from '../app.ts';
import { pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

const filterSchema = z.object({
  from: daySchema.optional(),
  to: daySchema.optional(),
  account: z.string().max(80).optional().describe('Its name or id'),
});

/** A reader sees the outcome of what it has just filed. */
async function filterOf(
  { bank }: App,
  viewer: Viewer,
  { from, to, account }: z.output<typeof filterSchema>,
): Promise<LineFilter> {
  await bank.catchUp();
  return { from, to, accountId: account && (await bank.accountNamed(viewer, account)).id };
}

export default [
  route({
    method: 'get',
    path: '/api/bank/lines',
    summary: 'Bank lines, the latest first. Only those who keep the books see more than their own',
    query: filterSchema.extend({ status: z.enum(LINE_STATUSES).optional(), ...pageQuery(200) }),
    returns: z.object({ lines: z.array(lineViewSchema), next: z.string().nullable() }),
    async handle({ app, viewer, query: { status, limit, cursor, ...filter } }) {
      const { records, next } = await app.bank.lines(
        viewer,
        { ...(await filterOf(app, viewer, filter)), status },
        { limit, cursor },
      );
      return { lines: await app.bank.viewsOf(viewer, records), next };
    },
  }),
  route({
    method: 'get',
    path: '/api/bank/counts',
    summary: 'How many bank lines have each status',
    query: filterSchema,
    returns: z.record(z.enum(LINE_STATUSES), z.number()),
    async handle({ app, viewer, query }) {
      const { matched, suggested, missing, ignored } = await app.bank.tally(viewer, await filterOf(app, viewer, query));
      return { matched: matched.count, suggested: suggested.count, missing: missing.count, ignored: ignored.count };
    },
  }),
  route({
    method: 'get',
    path: '/api/bank/lines/:id/documents',
    summary: 'Documents of about that time that no line pays, the nearest in amount first',
    query: z.object({ q: z.string().max(200).optional().describe('Part of a vendor, number or call code') }),
    returns: z.object({ documents: z.array(shareViewSchema) }),
    handle: async ({ app, viewer, params, query }) => ({
      documents: await app.bank.documentsNear(viewer, params.id, query.q),
    }),
  }),
  route({
    method: 'post',
    path: '/api/bank/lines/:id/answer',
    summary: 'Say what a line pays, that it has no receipt, or that it needs none',
    body: lineDecisionSchema,
    returns: lineViewSchema,
    async handle({ app, viewer, params, body }) {
      const [view] = await app.bank.viewsOf(viewer, [await app.bank.decide(viewer, params.id, body)]);
      return lineViewSchema.parse(view);
    },
  }),
  route({
    method: 'get',
    path: '/api/bank/accounts',
    summary: 'The bank accounts and cards, and for those who keep the books, the people who could hold one',
    returns: z.object({
      accounts: z.array(accountViewSchema),
      people: z.array(z.object({ id: z.string(), name: z.string() })),
    }),
    async handle({ app, viewer }) {
      const people = keepsBooks(viewer) ? (await app.people.list()).filter(({ disabled }) => !disabled) : [];
      const accounts = await Promise.all((await app.bank.accounts(viewer)).map(app.bank.accountViewOf));
      return { accounts, people: people.map(({ id, name }) => ({ id, name })) };
    },
  }),
  route({
    method: 'patch',
    path: '/api/bank/accounts/:id',
    summary: 'Rename an account, or give it to a person, who is then asked for its receipts',
    access: 'accountant',
    body: z.object({ name: z.string().trim().min(1).max(80).optional(), holderId: z.string().nullable().optional() }),
    returns: accountViewSchema,
    handle: async ({ app, viewer, params, body }) =>
      app.bank.accountViewOf(await app.bank.changeAccount(viewer, params.id, body)),
  }),
  route({
    method: 'post',
    path: '/api/bank/accounts/:id/remind',
    summary: 'Ask its holder again for the missing receipts',
    access: 'accountant',
    returns: z.object({ asked: z.number().describe('For how many lines') }),
    handle: async ({ app, viewer, params }) => ({
      asked: await app.bank.remind(await app.bank.accountNamed(viewer, params.id), newId()),
    }),
  }),
  route({
    method: 'get',
    path: '/api/bank/rules',
    summary: 'The rules that ignore or file bank lines',
    access: 'accountant',
    returns: z.object({ rules: z.array(ruleViewSchema) }),
    handle: async ({ app, viewer }) => ({
      rules: (await app.bank.rules.list(viewer)).map((rule) => ruleViewSchema.parse(rule)),
    }),
  }),
  route({
    method: 'post',
    path: '/api/bank/rules',
    summary: 'Add a rule, and apply it to the open lines',
    access: 'accountant',
    body: newRuleSchema,
    status: 201,
    returns: ruleViewSchema.extend({ count: z.number().describe('The lines that it has taken') }),
    async handle({ app, viewer, body }) {
      const { rule, count } = await app.bank.rules.add(viewer, body);
      return { ...ruleViewSchema.parse(rule), count };
    },
  }),
  route({
    method: 'delete',
    path: '/api/bank/rules/:id',
    summary: 'Remove a rule',
    access: 'accountant',
    query: z.object({ undo: z.stringbool().optional().describe('Also reopens its lines, and voids what it filed') }),
    returns: ruleViewSchema,
    handle: async ({ app, viewer, params, query }) =>
      ruleViewSchema.parse(await app.bank.rules.remove(viewer, params.id, query)),
  }),
];
