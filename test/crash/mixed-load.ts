import { test } from 'vitest';
import { claims } from './claim-load.ts';
import { comments, corrections, imports, messages, photos, statements, workflowRuns } from './load.ts';
import { startMail } from './mail-load.ts';
import { closings } from './month-load.ts';
import { crashUnder, KILLS, TIMEOUT_MS } from './run.ts';

export function testCrashes() {
  test(`after ${KILLS} kills under a mixed load, all that was acknowledged exists exactly once`, {
    timeout: TIMEOUT_MS,
  }, async () => {
    const { mails, settings } = await startMail();
    const load = [
      { kind: messages, role: 'member', everyMessages: 1 },
      { kind: comments, role: 'member', everyMessages: 5 },
      { kind: corrections, role: 'admin', everyMessages: 4 },
      { kind: workflowRuns, role: 'admin', everyMessages: 5 },
      { kind: statements, role: 'accountant', everyMessages: 15 },
      { kind: imports, role: 'admin', everyMessages: 60 },
      { kind: claims, role: 'member', everyMessages: 12 },
      { kind: photos, role: 'member', everyMessages: 60 },
      { kind: closings, role: 'admin', everyMessages: 20 },
      { kind: mails, role: 'member', everyMessages: 10 },
    ] as const;
    await crashUnder(load, settings);
  });
}
