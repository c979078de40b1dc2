import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { type Command, InvalidArgumentError } from 'commander';
import type { App, AppOptions } from '../server/app.ts';
import { ArsipError, messageOf } from '../src/lib/errors.ts';
import type { Viewer } from '../src/people/person.ts';
import { parseSettings, type Settings } from '../src/platform/settings.ts';

/** Each file in `cli/commands` exports one of these by default, and is named after its command. */
export type AddCommand = (program: Command) => void;

interface Opening extends AppOptions {
  settings?: Settings;
}

/** Opens Arsip on the configured data for as long as `use` runs. It makes no new install unless asked to. */
export async function withApp<T>(
  use: (app: App) => Promise<T>,
  { settings = parseSettings(), ...options }: Opening = {},
): Promise<T> {
  const { openApp } = await import('../server/app.ts');
  const app = await openApp(settings, { ifMissing: 'refuse', ...options });
  try {
    return await use(app);
  } finally {
    await app.close();
  }
}

/** Runs a service until SIGTERM or Ctrl+C, stops it cleanly and exits. */
export async function runUntilStopped(start: (app: App) => Promise<void>, opening: Opening): Promise<never> {
  const stopped = Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')]);
  await withApp(async (app) => {
    await start(app);
    await stopped;
  }, opening);
  process.exit();
}

/** The person that `--as` names. */
export async function viewerNamed({ people }: App, email: string): Promise<Viewer> {
  const viewer = await people.viewer((await people.byEmail(email)).id);
  if (viewer) return viewer;
  throw new ArsipError('forbidden', 'person.disabled', `${email} is disabled. See \`arsip user enable\`.`);
}

export async function readInputFile(path: string): Promise<Buffer> {
  return readFile(path).catch((error: unknown) => {
    throw new ArsipError('missing', 'file.unreadable', `Cannot read ${path} (${messageOf(error)}). Check the path.`);
  });
}

export function parseLocale(tag: string): string {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-')).toString();
  } catch {
    throw new InvalidArgumentError('Use a language tag such as en-US or id-ID.');
  }
}
