import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Command } from 'commander';
import type { Incoming, Message } from '../../agents/message.ts';
import { type Button, replyOf } from '../../agents/reply.ts';
import type { App } from '../../server/app.ts';
import { ArsipError, isRefusal } from '../../src/lib/errors.ts';
import { newId } from '../../src/lib/ids.ts';
import type { Person } from '../../src/people/person.ts';
import { type FileRef, readFileBytes } from '../../src/platform/files/files.ts';
import { keepFile } from '../../src/platform/files/incoming.ts';
import { BACKUP_QUEUE } from '../../src/upkeep/scheduled/backups.ts';
import { readInputFile, viewerNamed, withApp } from '../command.ts';

const BUTTON_NUMBER = /^\/(\d{1,2})$/;

const terminalOf = (person: Person) => ({ channel: 'cli', chatId: null, personId: person.id });

/** Without an address: the only person, or else the only admin. */
async function speakerOf(app: App, email: string | undefined): Promise<Person> {
  if (email) return viewerNamed(app, email);
  const everyone = await app.people.list();
  const [person, another] = everyone.length === 1 ? everyone : everyone.filter(({ role }) => role === 'admin');
  if (person && !another) return viewerNamed(app, person.email);
  const advice = everyone.length
    ? 'Say who is writing: --as EMAIL.'
    : 'Nobody is here yet. See `arsip user add --help`.';
  throw new ArsipError('invalid', 'chat.no_speaker', advice);
}

const actionsOf = (app: App, person: Person, message: Message): Button[] =>
  replyOf(message, person.locale, app).buttons.filter(({ url }) => !url);

async function buttonNumbered(app: App, person: Person, number: number): Promise<string> {
  const [last] = (await app.inbox.history(terminalOf(person), { limit: 1 })).records;
  const button = last && actionsOf(app, person, last)[number - 1];
  if (button) return button.id;
  throw new ArsipError('missing', 'button.unknown', `The last reply has no button /${number}.`);
}

async function saved({ files }: App, { name, sha256 }: FileRef): Promise<string> {
  const path = join(await mkdtemp(join(tmpdir(), 'arsip-')), name);
  await writeFile(path, await readFileBytes(files, sha256));
  return path;
}

async function converse(app: App, person: Person, text: string, paths: string[] = []): Promise<void> {
  const contents = await Promise.all(paths.map(async (name) => ({ name, bytes: await readInputFile(name) })));
  const attachments = await Promise.all(contents.map((file) => keepFile(app.files, file)));
  const number = paths.length ? undefined : BUTTON_NUMBER.exec(text)?.[1];
  const said: Partial<Incoming> = number ? { press: await buttonNumbered(app, person, Number(number)) } : { text };
  const { id } = await app.inbox.receive({ ...terminalOf(person), externalId: newId(), attachments, ...said });

  const message = await app.inbox.answered(id);
  const reply = replyOf(message, person.locale, app);
  const buttons = actionsOf(app, person, message).map(({ label }, position) => `[/${position + 1} ${label}]`);
  const files = await Promise.all(reply.files.map((file) => saved(app, file)));
  const lines = [reply.text, ...files, buttons.join(' ')].filter(Boolean);
  // A vendor's name could otherwise move the cursor or retitle the window.
  console.log(lines.join('\n').replace(/[^\P{Cc}\n\t]/gu, ''));
}

async function prompt(app: App, person: Person): Promise<void> {
  const isTyped = process.stdin.isTTY === true;
  const lines = createInterface({ input: process.stdin, output: isTyped ? process.stderr : undefined });
  if (isTyped)
    console.error(`Writing as ${person.name}. /attach FILE sends a file, /1 presses a button, Ctrl+D leaves.`);
  lines.prompt();
  for await (const line of lines) {
    const [text, path] = [line.trim(), /^\/attach +(.+)/.exec(line.trim())?.[1]];
    try {
      if (text) await (path ? converse(app, person, '', [path]) : converse(app, person, text));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      console.error(error.message);
    }
    if (isTyped && !process.stdin.readableEnded) lines.prompt();
  }
}

export default function addChat(program: Command): void {
  program
    .command('chat [text...]')
    .description('send one message and print the reply; with nothing to send, open a prompt')
    .option('--as <email>', 'who is writing (default: the only person, or the only admin)')
    .option('--attach <file>', 'a file to send; repeat it for several', (path, paths: string[]) => [...paths, path], [])
    .action((words: string[], { as, attach }: { as?: string; attach: string[] }) =>
      withApp(async (app) => {
        const person = await speakerOf(app, as);
        const text = words.join(' ').trim();
        app.work((queue) => queue !== BACKUP_QUEUE);
        await (text || attach.length ? converse(app, person, text, attach) : prompt(app, person));
      }),
    );
}
