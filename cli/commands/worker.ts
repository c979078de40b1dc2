import type { Command } from 'commander';
import { parseSettings } from '../../src/platform/settings.ts';
import { runUntilStopped } from '../command.ts';

export default function addWorker(program: Command): void {
  program
    .command('worker')
    .description('run background jobs only')
    .action(() => {
      const settings = parseSettings();
      // On MongoDB it is started together with the first server, and may be the quicker of the two.
      const ifMissing = settings.MONGODB_URL ? 'create' : 'refuse';
      return runUntilStopped(
        async (app) => {
          app.work();
          console.error('Arsip is working jobs.');
        },
        { settings, ifMissing },
      );
    });
}
