import { z } from 'zod';
import { newId } from '../../src/lib/ids.ts';
import { schemaMessage } from '../../src/lib/input.ts';
import { phrase } from '../../src/lib/localizer.ts';
import { withErrorFor } from '../../src/lib/stored-error.ts';
import { definitionField } from '../../src/workflows/definition/forms.ts';
import { maskedViewOf, RUN_STATUSES, runViewOf, runViewSchema, stateOf } from '../../src/workflows/runs/run.ts';
import { maskedIn } from '../../src/workflows/runs/secrets.ts';
import { loggedStepSchema, stepViewOf } from '../../src/workflows/runs/step-log.ts';
import { pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

const stateSchema = z.record(z.string(), z.unknown(), schemaMessage(phrase('input.state')));
const waitQuery = z.object({ wait: z.stringbool().default(false) });

const runDetailSchema = runViewSchema.extend({ state: stateSchema, steps: z.array(loggedStepSchema) });
export type RunDetail = z.infer<typeof runDetailSchema>;

const dryRunSchema = runDetailSchema.pick({ status: true, output: true, error: true, nodeId: true, steps: true });
export type DryRunView = z.infer<typeof dryRunSchema>;

const documentField = z
  .string()
  .min(1)
  .max(200)
  .optional()
  .describe('A call code. The state is as if it had just been filed');

export default [
  route({
    method: 'post',
    path: '/api/workflows/dry-run',
    summary: 'Try a definition on a document or on sample data. Nothing is written, and nobody is told',
    access: 'admin',
    changesNothing: true,
    body: z.object({
      definition: definitionField,
      document: documentField,
      state: stateSchema.default({}),
      decision: z.enum(['approved', 'rejected']).default('approved').describe('What each approval is taken to answer'),
    }),
    returns: dryRunSchema,
    async handle({ app, viewer, body }) {
      const { steps, ...result } = await app.workflows.dryRun(viewer, body);
      return { ...withErrorFor(viewer, result), steps: steps.map((step) => stepViewOf(viewer, step)) };
    },
  }),
  route({
    method: 'post',
    path: '/api/workflows/:id/run',
    summary: 'Start a run with this initial state. With `wait=true` the answer is 200, once it has ended or waits',
    query: waitQuery.extend({ document: documentField }),
    body: stateSchema,
    status: 202,
    returns: runViewSchema,
    async handle({ app, c, viewer, params, query, body }) {
      const { runs } = app.workflows;
      const state = query.document ? { ...(await app.workflows.stateFor(viewer, query.document)), ...body } : body;
      const run = await runs.start(viewer, params.id, { cause: newId(), origin: 'api', state });
      if (!query.wait) return runViewOf(run);
      return c.json(runViewOf(withErrorFor(viewer, await runs.settled(viewer, run.id, { signal: c.req.raw.signal }))));
    },
  }),
  route({
    method: 'get',
    path: '/api/workflow-runs',
    summary: "Runs, newest first: the caller's own, or for an admin all",
    query: z.object({ workflowId: z.string().optional(), status: z.enum(RUN_STATUSES).optional(), ...pageQuery() }),
    returns: z.object({ runs: z.array(runViewSchema), next: z.string().nullable() }),
    async handle({ app, viewer, query }) {
      const { records, next } = await app.workflows.runs.list(viewer, query);
      return { runs: records.map((run) => maskedViewOf(withErrorFor(viewer, run))), next };
    },
  }),
  route({
    method: 'get',
    path: '/api/workflow-runs/:id',
    summary: 'One run with its state and the log of its steps',
    returns: runDetailSchema,
    async handle({ app, viewer, params }) {
      const run = await app.workflows.runs.get(viewer, params.id);
      return {
        ...maskedViewOf(withErrorFor(viewer, run)),
        state: maskedIn(null, stateOf(run)),
        steps: (await app.workflows.runs.steps(run)).map((step) => stepViewOf(viewer, step)),
      };
    },
  }),
  route({
    method: 'post',
    path: '/api/workflow-runs/:id/cancel',
    summary: 'Stop a run. What its steps have done stands',
    returns: runViewSchema,
    handle: async ({ app, viewer, params }) => runViewOf(await app.workflows.runs.cancel(viewer, params.id)),
  }),
  route({
    method: 'post',
    path: '/api/workflow-runs/:id/retry',
    summary: 'Take a failed run up again at the step that failed. With `wait=true` as when starting one',
    query: waitQuery,
    status: 202,
    returns: runViewSchema,
    async handle({ app, c, viewer, params, query }) {
      const { runs } = app.workflows;
      const run = await runs.retry(viewer, params.id);
      if (!query.wait) return runViewOf(run);
      return c.json(runViewOf(withErrorFor(viewer, await runs.settled(viewer, run.id, { signal: c.req.raw.signal }))));
    },
  }),
];
