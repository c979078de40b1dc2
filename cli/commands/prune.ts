import type { Command } from 'commander';
import { plural } from '../../src/lib/localizer.ts';
import { OPERATOR } from '../../src/people/person.ts';
import { withApp } from '../command.ts';

export default function addPrune(program: Command): void {
  program
    .command('prune')
    .description('show which old messages, notifications, runs and other working records would go')
    .option('--yes', 'remove them, and agree that those from before an upgrade go too when they are old enough')
    .action(({ yes }: { yes?: boolean }) =>
      withApp(async ({ retention, audit }) => {
        const { periods, keptBefore } = await retention.describe();
        if (yes) {
          await audit.record(OPERATOR, 'Prune old records', 'arsip prune');
          await retention.agree();
        }
        for (const { kind, count } of await (yes ? retention.prune() : retention.preview())) {
          const days = periods.find((period) => period.kind === kind)?.days;
          const age = days ? `older than ${plural(days, 'day')}` : 'kept for ever';
          console.log(`${kind.padEnd(14)}${count.toLocaleString('en-US').padStart(10)}  ${age}`);
        }
        if (yes) return console.error('These are removed.');
        if (keptBefore) console.error(`What was stored before the upgrade of ${keptBefore} stays until you agree.`);
        console.error('Nothing was removed. To remove these, run `arsip prune --yes`.');
      }),
    );
}
