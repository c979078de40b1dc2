import { expect, onTestFinished } from 'vitest';
import { receipt } from '../bots/kit.ts';
import { startDovecot } from '../services/dovecot.ts';
import { sampleMail, startSmtp } from '../support/mail.ts';
import type { Work } from './load.ts';
import { everyPage } from './requests.ts';

/** Receipts by mail, with the servers that they go through. Each is filed exactly once, and answered. */
export async function startMail() {
  const [dovecot, smtp] = await Promise.all([startDovecot(), startSmtp()]);
  onTestFinished(async () => void (await Promise.all([dovecot.close(), smtp.close()])));

  function mails(): Work {
    let email: string;
    return {
      async prepare(client) {
        ({ email } = (await client.get('/api/me')).body);
      },
      send: async (_, n) =>
        dovecot.deliver(await sampleMail({ from: email, files: [receipt(`${7000 + n}`, `${n}.00`)] })),
      // Mail leaves from an outbox of its own, in turn with the notices of all other work.
      waiting: (app) => app.store.collection({ name: 'letters' }).count({ dueAt: { gte: '' } }),
      async check(client, count) {
        const totals = (await everyPage(client, '/api/documents', 'documents')).map(({ total }) => Number(total));
        expect(totals.sort((a, b) => a - b)).toEqual(Array.from({ length: count }, (_, at) => at + 1));
        // SMTP cannot promise more than at least once. A repeat has the same Message-ID.
        const answered = new Set(smtp.to({ email }).map(({ messageId }) => messageId)).size;
        // Past the hourly limit on answers, the report is a notification.
        const notices = await everyPage(client, '/api/notifications', 'notifications');
        expect(answered).toBeLessThanOrEqual(count);
        expect(answered + notices.filter(({ title }) => title.startsWith('Mail from')).length).toBeGreaterThanOrEqual(
          count,
        );
      },
    };
  }

  return { mails, settings: { ...dovecot.env, ...smtp.env } };
}
