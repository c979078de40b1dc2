import { z } from 'zod';
import type { ImportAnswers } from '../../src/bank/imports/importing.ts';
import { refusalOf } from '../../src/bank/imports/refusal.ts';
import { statementLayoutSchema } from '../../src/bank/statements/statement.ts';
import { statementViewOf, statementViewSchema } from '../../src/bank/view.ts';
import { newId } from '../../src/lib/ids.ts';
import { localizerFor } from '../../src/lib/localizer.ts';
import type { Viewer } from '../../src/people/person.ts';
import type { App } from '../app.ts';
import { download } from '../http/download.ts';
import { fileField, keepUpload, pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

const answersSchema = statementLayoutSchema.extend({
  account: z.string().trim().min(1).max(80).optional().describe('A name. The account is made when it is first used'),
  force: z
    .union([z.boolean(), z.stringbool()])
    .optional()
    .describe('Import it though it is cut off or does not add up'),
});

const importedSchema = z.object({
  statementId: z.string(),
  account: z.string().nullable(),
  added: z.number(),
  known: z.number().describe('Entries that an earlier statement brought'),
  pending: z.number().describe('Entries that are not booked yet, and were left out'),
  late: z
    .number()
    .optional()
    .describe('Added lines of closed months, if any. They are matched once their month is reopened'),
});

const answersOf = ({ account, force, ...layout }: z.output<typeof answersSchema>): ImportAnswers => ({
  account,
  force,
  layout,
});

async function advance(
  app: App,
  viewer: Viewer,
  id: string,
  answers: ImportAnswers,
): Promise<z.infer<typeof importedSchema>> {
  const step = await app.bank.statements.advance(viewer, id, answers);
  if (step.needs) throw refusalOf(step, localizerFor(viewer.locale));
  return { statementId: step.statement.id, account: step.statement.accountName, ...step.statement.counts };
}

export default [
  route({
    method: 'post',
    path: '/api/bank/statements',
    summary:
      'Import a bank statement. A 422 names what is ambiguous or faulty, and the statement then waits for answers',
    access: 'accountant',
    multipart: true,
    body: answersSchema.extend({ file: fileField }),
    status: 201,
    returns: importedSchema,
    subject: ({ file }) => file.name,
    async handle({ app, viewer, body: { file: upload, ...answers } }) {
      const file = await keepUpload(app.files, upload);
      const { id } = await app.bank.statements.receive(viewer, { cause: newId(), file });
      return advance(app, viewer, id, answersOf(answers)).catch(async (error: unknown) => {
        if (!(await app.bank.repository.statements.get(id))) await app.discards.soon([file.sha256]);
        throw error;
      });
    },
  }),
  route({
    method: 'post',
    path: '/api/bank/statements/:id/answers',
    summary: 'Go on with a statement that waits. A 422 names what it needs next',
    access: 'accountant',
    body: answersSchema,
    status: 201,
    returns: importedSchema,
    handle: ({ app, viewer, params, body }) => advance(app, viewer, params.id, answersOf(body)),
  }),
  route({
    method: 'get',
    path: '/api/bank/statements',
    summary: 'The statements that were sent, the latest first',
    access: 'accountant',
    query: z.object(pageQuery()),
    returns: z.object({ statements: z.array(statementViewSchema), next: z.string().nullable() }),
    async handle({ app, viewer, query }) {
      const { records, next } = await app.bank.statements.list(viewer, query);
      return { statements: records.map(statementViewOf), next };
    },
  }),
  route({
    method: 'get',
    path: '/api/bank/statements/:id/file',
    summary: "A statement's original",
    access: 'accountant',
    returns: 'application/octet-stream',
    handle: async ({ app, viewer, params }) =>
      download(app.files, (await app.bank.statements.get(viewer, params.id)).file),
  }),
  route({
    method: 'post',
    path: '/api/bank/statements/:id/undo',
    summary: 'Remove the lines that no other statement lists, with their matches. The original is kept',
    access: 'accountant',
    returns: z.object({ removed: z.number() }),
    handle: async ({ app, viewer, params }) => ({
      removed: (await app.bank.statements.undo(viewer, params.id)).removed,
    }),
  }),
];
