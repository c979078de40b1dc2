import { z } from 'zod';
import { channelStateSchema } from '../../bots/statuses.ts';
import { figuresSchema } from '../../src/dashboard/dashboard.ts';
import { coalesce } from '../../src/lib/async.ts';
import type { Viewer } from '../../src/people/person.ts';
import type { App } from '../app.ts';
import { route } from '../http/route.ts';
import { eventStream } from '../http/sse.ts';

const GATHER_CHANGES_MS = 300;

const healthSchema = z.object({
  queues: z
    .array(z.object({ queue: z.string(), waiting: z.number(), running: z.number(), failed: z.number() }))
    .nullable()
    .describe('Null while the queue cannot be reached'),
  channels: z.array(channelStateSchema.omit({ account: true })),
});
const dashboardSchema = figuresSchema.extend({ health: healthSchema.nullable().describe('For admins') });
export type DashboardView = z.infer<typeof dashboardSchema>;

async function healthOf({ jobs, bots }: App): Promise<z.infer<typeof healthSchema>> {
  return healthSchema.parse({ queues: await jobs.counts().catch(() => null), channels: await bots.states() });
}

async function dashboardOf(app: App, viewer: Viewer): Promise<DashboardView> {
  return { ...(await app.dashboard.figures(viewer)), health: viewer.role === 'admin' ? await healthOf(app) : null };
}

export default [
  route({
    method: 'get',
    path: '/api/dashboard',
    summary: 'Spending, the review queue and recent documents, over what the caller may see',
    returns: dashboardSchema,
    handle: ({ app, viewer }) => dashboardOf(app, viewer),
  }),
  route({
    method: 'get',
    path: '/api/dashboard/stream',
    summary: "The dashboard's figures, now and after each change",
    returns: 'text/event-stream',
    handle: async (call) =>
      eventStream(call, async (stream) => {
        const { app, viewer } = call;
        const push = async (): Promise<void> => stream.send(await dashboardOf(app, viewer));
        const first = push();
        const refresh = coalesce(() => first.then(push), { delayMs: GATHER_CHANGES_MS, onError: stream.close });
        stream.onClose(
          app.hub.listen(viewer, {
            documentChanged: refresh,
            jobsChanged: refresh,
            workProgressed: ({ kind }) => kind === 'channel' && refresh(),
          }),
        );
        await first;
      }),
  }),
];
