import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { now } from '../../src/lib/dates.ts';
import { contentsOf } from '../../src/upkeep/archive.ts';
import { backUp } from '../../src/upkeep/backup.ts';
import { withApp } from '../command.ts';

export default function addBackup(program: Command): void {
  program
    .command('backup <path>')
    .description('write one archive of every record and file, also while Arsip runs')
    .action((path: string) =>
      withApp(async (app) => {
        const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
        const target = isFolder ? join(path, `arsip-${now().replace(/[:.]/g, '-')}.zip`) : path;
        const { manifest, altered } = await backUp(app, target);
        console.error(`Backed up ${contentsOf(manifest)}.`);
        console.log(target);
        for (const sha256 of altered)
          console.error(`Left out the altered file ${sha256}. Keep your older backups, and run \`arsip verify\`.`);
        if (altered.length) process.exitCode = 1;
      }),
    );
}
