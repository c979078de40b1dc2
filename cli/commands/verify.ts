import type { Command } from 'commander';
import { plural } from '../../src/lib/localizer.ts';
import { describeFinding, isDamage } from '../../src/upkeep/finding.ts';
import { verify } from '../../src/upkeep/verify.ts';
import { withApp } from '../command.ts';

export default function addVerify(program: Command): void {
  program
    .command('verify')
    .description('check records, files and graph against each other')
    .option('--prune', 'remove orphaned files if nothing is damaged; stop Arsip first')
    .action(({ prune }: { prune?: boolean }) =>
      withApp(
        async (app) => {
          const orphans: string[] = [];
          let faults = 0;
          for await (const finding of verify(app)) {
            console.log(describeFinding(finding));
            if (isDamage(finding)) faults++;
            else orphans.push(finding.subject);
          }
          if (faults) {
            console.error(`${plural(faults, 'fault')}. Lost or altered records and files come back from a backup.`);
            process.exitCode = 1;
            return;
          }
          if (prune) for (const sha256 of orphans) await app.files.remove(sha256);
          console.error(`No damage found.${prune ? ` Removed ${plural(orphans.length, 'orphaned file')}.` : ''}`);
        },
        { forRepair: true },
      ),
    );
}
