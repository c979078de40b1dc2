import type { Command } from 'commander';
import { markStore } from '../../server/install.ts';
import { openPlatform } from '../../server/platform.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { contentsOf } from '../../src/upkeep/archive.ts';
import { describeFinding } from '../../src/upkeep/finding.ts';
import { openBackup, restore } from '../../src/upkeep/restore.ts';
import { withApp } from '../command.ts';

export default function addRestore(program: Command): void {
  program
    .command('restore <path>')
    .description('fill an empty install, embedded or not, from a backup')
    .action(async (path: string) => {
      const settings = parseSettings();
      const archive = await openBackup(path);
      const { platform, close } = await openPlatform(settings, 'restore');
      const lost = await restore(platform, archive).finally(close).finally(archive.close);
      if (!settings.MONGODB_URL) await markStore(settings);
      console.error(`Restored ${contentsOf(archive.manifest)}. Building the graph and search…`);
      for (const file of lost) console.error(describeFinding(file));
      // The features open only now, on records that are migrated to their format.
      await withApp(({ search }) => search.rebuild()).catch((error: unknown) => {
        console.error('The data is restored. Put right what follows, then run `arsip reindex`.');
        throw error;
      });
      console.error(lost.length ? 'Done, but the archive lacks the files above. An older one may have them.' : 'Done.');
      if (lost.length) process.exitCode = 1;
    });
}
