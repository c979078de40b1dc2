import type { Command } from 'commander';
import type { App } from '../../server/app.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { plural } from '../../src/lib/localizer.ts';
import { adoptDefinitions } from '../../src/upkeep/definitions/start.ts';
import { definitionWarnings } from '../../src/upkeep/definitions/warnings.ts';
import { describeFinding, isDamage } from '../../src/upkeep/finding.ts';
import { refuseUnfinishedRestore } from '../../src/upkeep/restoring.ts';
import { verify } from '../../src/upkeep/verify.ts';
import { withApp } from '../command.ts';

/** A safe edit is followed as at any start. What would refuse a start is a finding instead. */
async function adoptIfSafe(app: App): Promise<void> {
  try {
    await refuseUnfinishedRestore(app.store);
    await adoptDefinitions(app);
  } catch (error) {
    if (!(error instanceof ArsipError)) throw error;
  }
}

export default function addVerify(program: Command): void {
  program
    .command('verify')
    .description('check records, files and graph against each other')
    .option('--prune', 'remove orphaned files if nothing is damaged; stop Arsip first')
    .action(({ prune }: { prune?: boolean }) =>
      withApp(
        async (app) => {
          await adoptIfSafe(app);
          for (const warning of await definitionWarnings(app)) console.error(`Warning: ${warning}`);
          const orphans: string[] = [];
          let faults = 0;
          for await (const finding of verify(app)) {
            console.log(describeFinding(finding));
            if (isDamage(finding)) faults++;
            else orphans.push(finding.subject);
          }
          if (faults) {
            console.error(`${plural(faults, 'fault')}. docs/backup.md has the remedy for each kind.`);
            process.exitCode = 1;
            return;
          }
          // An orphan may have been sent again and filed since it was found.
          if (prune) await app.discards.now(orphans);
          console.error(`No damage found.${prune ? ` Removed ${plural(orphans.length, 'orphaned file')}.` : ''}`);
        },
        { forRepair: true },
      ),
    );
}
