import { once } from 'node:events';
import type { Command } from 'commander';
import { TURN_QUEUE } from '../../agents/inbox.ts';
import type { App } from '../../server/app.ts';
import { ArsipError, messageOf } from '../../src/lib/errors.ts';
import type { Viewer } from '../../src/people/person.ts';
import { BACKUP_QUEUE } from '../../src/upkeep/scheduled/backups.ts';
import { viewerNamed, withApp } from '../command.ts';

function enter(folder: string): void {
  try {
    process.chdir(folder);
  } catch (error) {
    throw new ArsipError(
      'missing',
      'folder.unreadable',
      `Cannot enter ${folder} (${messageOf(error)}). Check the path.`,
    );
  }
}

async function serveOverStdio(app: App, email: string): Promise<void> {
  const currentViewer = (): Promise<Viewer> => viewerNamed(app, email);
  await currentViewer();

  const { createMcpServer } = await import('../../server/chat/mcp.ts');
  const { connectStdio } = await import('../../server/chat/mcp-stdio.ts');
  // Exports, imports and workflows need jobs, and no server may be running. People's chats are left to the server.
  app.work((queue) => queue !== TURN_QUEUE && queue !== BACKUP_QUEUE);
  const stopped = [once(process.stdin, 'end'), once(process, 'SIGTERM'), once(process, 'SIGINT')];
  const close = await connectStdio(createMcpServer(app, currentViewer));
  await Promise.race(stopped);
  await close();
}

export default function addMcp(program: Command): void {
  program
    .command('mcp')
    .description('serve the tools to an MCP client over standard input and output')
    .requiredOption('--as <email>', 'whose rights the client has')
    .option('--folder <path>', 'where Arsip runs, for its .env and its data (default: the working folder)')
    .action(({ as, folder }: { as: string; folder?: string }) => {
      if (folder) enter(folder);
      return withApp((app) => serveOverStdio(app, as));
    });
}
