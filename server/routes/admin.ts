import { z } from 'zod';
import { auditViewOf, auditViewSchema } from '../../src/audit/audit.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { phraseViewSchema } from '../../src/lib/phrase-schema.ts';
import { hideSecrets } from '../../src/platform/settings.ts';
import { pageQuery } from '../http/input.ts';
import { readMetrics } from '../http/metrics.ts';
import { route } from '../http/route.ts';

const name = phraseViewSchema;
const cues = z.array(z.string());
const topicSchema = z.object({ code: z.string(), name, feature: z.string(), expense: z.boolean(), cues });
const filingSchema = z.object({
  groups: z.array(z.object({ name, sections: z.array(z.object({ name, topics: z.array(topicSchema) })) })),
  categories: z.array(z.object({ name, cues })),
});
export type FilingView = z.infer<typeof filingSchema>;

const jobSchema = z.object({ queue: z.string(), key: z.string() });

export default [
  route({
    method: 'get',
    path: '/api/admin/filing',
    summary: 'The topics and categories, with the rules that file documents under them',
    access: 'admin',
    returns: filingSchema,
    handle: async ({ app }) => filingSchema.parse(app.catalog),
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
    subject: ({ queue, key }) => `${queue}: ${key}`,
    async handle({ app, body: { queue, key } }) {
      if (!(await app.jobs.failed()).some((job) => job.queue === queue && job.key === key)) {
        throw ArsipError.of('missing', 'job.unknown');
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
    returns: z.object({ entries: z.array(auditViewSchema), next: z.string().nullable() }),
    async handle({ app, viewer, query }) {
      const { records, next } = await app.audit.list(query);
      return { entries: records.map((entry) => auditViewOf(viewer, entry)), next };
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
