import { z } from 'zod';
import { prunedCountSchema, retentionViewSchema } from '../../src/retention/rule.ts';
import { backupStatusSchema } from '../../src/upkeep/scheduled/status.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/admin/backups',
    summary: 'How the scheduled backups stand',
    access: 'admin',
    returns: backupStatusSchema,
    handle: ({ app }) => app.backups.status(),
  }),
  route({
    method: 'get',
    path: '/api/admin/retention',
    summary: 'How long messages, notifications, runs and other working records are kept',
    access: 'admin',
    returns: retentionViewSchema,
    handle: ({ app }) => app.retention.describe(),
  }),
  route({
    method: 'get',
    path: '/api/admin/retention/preview',
    summary: 'What pruning would remove now, with what was stored before an upgrade',
    access: 'admin',
    returns: z.object({ counts: z.array(prunedCountSchema) }),
    handle: async ({ app }) => ({ counts: await app.retention.preview() }),
  }),
  route({
    method: 'post',
    path: '/api/admin/retention/prune',
    summary: 'Prune old records. This agrees that those from before an upgrade go too when they are old enough',
    access: 'admin',
    status: 202,
    async handle({ app }) {
      await app.retention.agree();
      await app.retention.pruneSoon();
      return {};
    },
  }),
];
