import { z } from 'zod';
import { auditEntrySchema } from '../../src/audit/audit.ts';
import { ArsipError, messageOf } from '../../src/lib/errors.ts';
import { ARSIP_VERSION } from '../../src/lib/modules.ts';
import { workProgressed } from '../../src/notifications/progress.ts';
import { localModelFolder, MODEL_NAMES, type ModelName, pullModel } from '../../src/platform/models/hub.ts';
import { hideSecrets } from '../../src/platform/settings.ts';
import type { App } from '../app.ts';
import { pageQuery } from '../http/input.ts';
import { readMetrics } from '../http/metrics.ts';
import { route } from '../http/route.ts';

const MODEL_TEST_TIMEOUT_MS = 30_000;

const systemSchema = z.object({
  version: z.string(),
  planner: z.string().nullable().describe('The language model; null with the built-in rules'),
  reader: z.string(),
  advice: z.string().nullable(),
  parts: z.object({ store: z.string(), graph: z.string(), jobs: z.string() }),
  localModels: z.array(z.object({ name: z.enum(MODEL_NAMES), pulled: z.boolean() })),
});
export type SystemView = z.infer<typeof systemSchema>;

const jobSchema = z.object({ queue: z.string(), key: z.string() });

function pullInBackground({ settings, events }: App, name: ModelName): void {
  const report = (status: string, more: object = {}): void =>
    events.publish(workProgressed, { kind: 'model', id: name, personId: null, status, ...more });
  let percent = -1;
  pullModel(settings, name, ({ receivedBytes, totalBytes }) => {
    const reached = Math.floor((100 * receivedBytes) / totalBytes);
    if (reached > percent) report('downloading', { processed: receivedBytes, total: totalBytes });
    percent = reached;
  }).then(
    () => report('complete'),
    (error: unknown) => report('failed', { detail: { error: messageOf(error) } }),
  );
}

export default [
  route({
    method: 'get',
    path: '/api/admin/system',
    summary: 'Which planner, reader and back ends are in use',
    access: 'admin',
    returns: systemSchema,
    handle: async ({ app: { settings, language, receipts } }) => ({
      version: ARSIP_VERSION,
      planner: language?.name ?? null,
      ...receipts.describe(),
      parts: {
        store: settings.MONGODB_URL ? 'MongoDB' : 'SQLite',
        graph: settings.NEO4J_URL ? 'Neo4j' : 'SQLite',
        jobs: settings.REDIS_URL ? 'Redis' : 'SQLite',
      },
      localModels: MODEL_NAMES.map((name) => ({ name, pulled: localModelFolder(settings, name) !== null })),
    }),
  }),
  route({
    method: 'post',
    path: '/api/admin/model/test',
    summary: 'Ask the language model for one word',
    access: 'admin',
    returns: z.object({ ok: z.boolean(), detail: z.string() }),
    async handle({ app: { language, settings }, viewer }) {
      if (!language)
        throw new ArsipError(
          'conflict',
          'model.off',
          'No model is set. Set GOOGLE_GENERATIVE_AI_API_KEY or OPENAI_BASE_URL.',
        );
      const { generateText } = await import('ai');
      const call = {
        prompt: 'Answer with the word OK.',
        maxRetries: 0,
        abortSignal: AbortSignal.timeout(MODEL_TEST_TIMEOUT_MS),
      };
      return generateText({ model: await language.modelFor(viewer.id), ...call }).then(
        ({ text }) => ({ ok: true, detail: text }),
        (error: unknown) => ({ ok: false, detail: hideSecrets(settings, messageOf(error)) }),
      );
    },
  }),
  route({
    method: 'post',
    path: '/api/admin/models/pull',
    summary: 'Download a local model; `progress` events of the kind `model` follow',
    access: 'admin',
    body: z.object({ name: z.enum(MODEL_NAMES) }),
    status: 202,
    async handle({ app, body }) {
      pullInBackground(app, body.name);
      return {};
    },
  }),
  route({
    method: 'get',
    path: '/api/admin/jobs/failed',
    summary: 'The background jobs that have used up their attempts',
    access: 'admin',
    returns: z.object({ jobs: z.array(jobSchema.extend({ error: z.string() })) }),
    handle: async ({ app }) => ({
      jobs: (await app.jobs.failed()).map((job) => ({ ...job, error: hideSecrets(app.settings, job.error) })),
    }),
  }),
  route({
    method: 'post',
    path: '/api/admin/jobs/retry',
    summary: 'Run a failed job again',
    access: 'admin',
    body: jobSchema,
    status: 202,
    async handle({ app, body: { queue, key } }) {
      if (!(await app.jobs.failed()).some((job) => job.queue === queue && job.key === key)) {
        throw new ArsipError('missing', 'job.unknown', 'There is no such failed job. It may be running again already.');
      }
      await app.jobs.add(queue, key);
      return {};
    },
  }),
  route({
    method: 'get',
    path: '/api/admin/audit',
    summary: 'Sign-ins and what admins did, newest first',
    access: 'admin',
    query: z.object(pageQuery()),
    returns: z.object({ entries: z.array(auditEntrySchema), next: z.string().nullable() }),
    async handle({ app, query }) {
      const { records, next } = await app.audit.list(query);
      return { entries: z.array(auditEntrySchema).parse(records), next };
    },
  }),
  route({
    method: 'get',
    path: '/metrics',
    summary: 'Metrics in the Prometheus text format',
    access: 'admin',
    returns: 'text/plain',
    handle: async ({ app, c }) => c.text(await readMetrics(app)),
  }),
];
