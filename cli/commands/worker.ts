import type { Command } from 'commander';
import { runUntilStopped } from '../command.ts';

export default function addWorker(program: Command): void {
  program
    .command('worker')
    .description('run background jobs only')
    .action(() =>
      runUntilStopped(async (app) => {
        app.work();
        console.error('Arsip is working jobs.');
      }),
    );
}
