#!/usr/bin/env node
import { existsSync } from 'node:fs';
import module from 'node:module';
import { Command, CommanderError } from 'commander';
import { ArsipError } from '../src/lib/errors.ts';
import { ARSIP_VERSION, loadFolder, MODULE_ENDING, packagePath } from '../src/lib/modules.ts';
import { settingsWarnings } from '../src/platform/settings-warnings.ts';
import type { AddCommand } from './command.ts';

const COMMANDS = new URL('commands/', import.meta.url);

/** Only the named command is loaded, so that it starts quickly. Help and mistakes need them all. */
async function loadCommands(name = ''): Promise<AddCommand[]> {
  const file = new URL(name + MODULE_ENDING, COMMANDS);
  return /^[a-z]+$/.test(name) && existsSync(file) ? [(await import(file.href)).default] : loadFolder(COMMANDS);
}

// Node 22 and later can keep compiled code for the next start. It goes where only the owner of the code can write.
(module as { enableCompileCache?(folder: string): unknown }).enableCompileCache?.(
  packagePath('node_modules/.cache/arsip'),
);

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

const program = new Command('arsip')
  .description('A chat-first document and expense desk')
  .version(ARSIP_VERSION)
  .showHelpAfterError('(--help shows how to call it)')
  .hook('preAction', () => {
    for (const warning of settingsWarnings()) console.error(`Warning: ${warning}`);
  })
  .exitOverride();

try {
  for (const addCommand of await loadCommands(process.argv[2])) addCommand(program);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    console.error(error instanceof ArsipError ? error.message : ((error as Error).stack ?? error));
    process.exitCode = 1;
  }
}
