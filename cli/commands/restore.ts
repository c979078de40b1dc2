import type { Command } from 'commander';
import { openPlatform } from '../../server/platform.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { contentsOf } from '../../src/upkeep/archive.ts';
import { restore } from '../../src/upkeep/restore.ts';
import { withApp } from '../command.ts';

export default function addRestore(program: Command): void {
  program
    .command('restore <path>')
    .description('fill an empty install, embedded or not, from a backup')
    .action(async (path: string) => {
      // The features open only afterwards, on records that are migrated to their format.
      const { platform, close } = await openPlatform(parseSettings());
      console.error(
        `Restored ${contentsOf(await restore(platform, path).finally(close))}. Building the graph and search…`,
      );
      await withApp(({ search }) => search.rebuild());
      console.error('Done.');
    });
}
