import type { Command } from 'commander';
import { openInstall } from '../../server/platform.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { contentsOf } from '../../src/upkeep/archive.ts';
import { backUp } from '../../src/upkeep/backup.ts';
import { describeFinding } from '../../src/upkeep/finding.ts';

export default function addBackup(program: Command): void {
  program
    .command('backup <path>')
    .description('write one archive of every record and file, also while Arsip runs')
    .action(async (wanted: string) => {
      const records = await openInstall(parseSettings(), 'refuse');
      const { path, manifest, lost, keptEarlier } = await backUp(records, wanted).finally(records.close);
      console.error(`Backed up ${contentsOf(manifest)}.`);
      console.log(path);
      for (const file of lost) console.error(`Left out the ${describeFinding(file).replace(':', '')}`);
      if (lost.length) console.error('This backup is not whole. Keep your older ones, and run `arsip verify`.');
      if (keptEarlier) console.error(`${wanted} was not replaced, because ${keptEarlier}. The new archive is ${path}.`);
      if (lost.length || keptEarlier) process.exitCode = 1;
    });
}
