import type { Command } from 'commander';
import { markStore } from '../../server/install.ts';
import { serve } from '../../server/serve.ts';
import { definitionWarnings } from '../../src/upkeep/definitions/warnings.ts';
import { runUntilStopped } from '../command.ts';

export default function addServe(program: Command): void {
  program
    .command('serve')
    .description('run everything in one process: web, API, bots and background jobs')
    .action(() =>
      runUntilStopped(
        async (app) => {
          const url = await serve(app);
          await markStore(app.settings);
          for (const warning of await definitionWarnings(app)) console.error(`Warning: ${warning}`);
          const setupUrl = await app.credentials.setupUrl();
          const { reader, advice } = app.reader.describe();
          console.error(
            `Planner: ${app.llm?.name ?? 'built-in rules'}. Reader: ${reader}.${advice ? ` ${advice}` : ''}`,
          );
          console.error(`Data: ${app.settings.MONGODB_URL ? 'MongoDB' : app.settings.ARSIP_DATA}.`);
          console.log(
            setupUrl ? `Arsip is up. Open this link to set it up:\n\n  ${setupUrl}\n` : `Arsip is up at ${url}`,
          );
          if (!setupUrl) console.error('Signed out? `npx arsip user link EMAIL` prints a sign-in link.');
        },
        { ifMissing: 'create' },
      ),
    );
}
