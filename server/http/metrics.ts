import type { MiddlewareHandler } from 'hono';
import { routePath } from 'hono/route';
import { collectDefaultMetrics, Gauge, Histogram, register } from 'prom-client';
import { ON_THE_WEB } from '../../src/notifications/presence.ts';
import { OPERATOR } from '../../src/people/person.ts';
import type { App } from '../app.ts';

const requestSeconds = new Histogram({
  name: 'arsip_request_duration_seconds',
  help: 'Time until the answer began',
  labelNames: ['method', 'route', 'status'],
  buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10],
});
const jobs = new Gauge({ name: 'arsip_jobs', help: 'Background jobs', labelNames: ['queue', 'state'] });
const documents = new Gauge({ name: 'arsip_documents', help: 'Documents', labelNames: ['status'] });
const channels = new Gauge({
  name: 'arsip_channel_connected',
  help: '1 while a bot is connected',
  labelNames: ['channel'],
});
const online = new Gauge({ name: 'arsip_people_online', help: 'People with a stream or socket open' });

export const measureRequests: MiddlewareHandler = async (c, next) => {
  const stop = requestSeconds.startTimer();
  await next();
  stop({ method: c.req.method, route: routePath(c), status: c.res.status });
};

/** Prometheus text. Request times and process figures are this process's own; the rest hold for the whole install. */
export async function readMetrics(app: App): Promise<string> {
  if (!register.getSingleMetric('process_cpu_seconds_total')) collectDefaultMetrics();
  jobs.reset();
  for (const { queue, ...counts } of await app.jobs.counts()) {
    for (const [state, count] of Object.entries(counts)) jobs.set({ queue, state }, count);
  }
  for (const status of ['filed', 'review', 'void'] as const)
    documents.set({ status }, await app.documents.count(OPERATOR, { status }));
  for (const { name, state } of await app.bots.states()) channels.set({ channel: name }, Number(state === 'connected'));
  online.set(app.notifications.presence.members(ON_THE_WEB).length);
  return register.metrics();
}
