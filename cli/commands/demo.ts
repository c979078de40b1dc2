import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';
import { serve } from '../../server/serve.ts';
import { parseSettings, readEnvironment, type Settings } from '../../src/platform/settings.ts';
import { runUntilStopped } from '../command.ts';
import { furnishOffice } from '../demo/office.ts';

/** Takes only the settings named here, so that sample data can reach no real database, bot or model. */
function settingsOn(folder: string, port?: string): Settings {
  const { HOST, PORT = '0', LOG_LEVEL = 'warn', HF_ENDPOINT } = readEnvironment();
  return parseSettings({ ARSIP_DATA: folder, HOST, PORT: port ?? PORT, LOG_LEVEL, HF_ENDPOINT });
}

function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'arsip-demo-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  // Left to itself, a closed terminal ends the process with no `exit` event.
  process.once('SIGHUP', () => process.exit());
  return folder;
}

export default function addDemo(program: Command): void {
  program
    .command('demo')
    .description('start a throw-away office of fictional data, and print its sign-in links')
    .option('--port <port>', 'where to listen (default: PORT, or any free port)')
    .action(({ port }: { port?: string }) => {
      const folder = scratchFolder();
      return runUntilStopped(
        async (app) => {
          const { admin, manager, member } = await furnishOffice(app);
          await serve(app);
          console.log('The demo is up. Open a link to sign in:\n');
          for (const { id, role } of [admin, manager, member]) {
            console.log(`  ${role.padEnd(8)} ${await app.credentials.signInUrl(id)}`);
          }
          console.error(`\nEverything in it is made up. Ctrl+C stops it and deletes ${folder}.`);
        },
        { settings: settingsOn(folder, port), ifMissing: 'create' },
      );
    });
}
