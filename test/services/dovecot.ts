/** A real Dovecot on loopback, with one mailbox. Mail is delivered as a mail server does it: into the Maildir. */
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, mkdir, mkdtemp, readdir, rename, rm, utimes, writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { newId } from '../../src/lib/ids.ts';
import { dovecotProgram } from './install.ts';
import { freePort } from './servers.ts';

export const MAILBOX = { user: 'desk@example.com', password: 'sample/pass#word' };

function configOf(folder: string, port: number) {
  // Dovecot refuses to keep mail as root.
  const user = userInfo().uid ? userInfo().username : 'nobody';
  const group = String(execFileSync('id', ['-gn', user])).trim();
  return `
base_dir = ${folder}/run
state_dir = ${folder}/state
log_path = ${folder}/log
default_internal_user = ${user}
default_internal_group = ${group}
default_login_user = ${user}
protocols = imap
listen = 127.0.0.1
ssl = no
auth_mechanisms = plain xoauth2
auth_failure_delay = 0
mail_location = maildir:${folder}/mail
passdb {
  driver = passwd-file
  args = ${folder}/passwords
}
userdb {
  driver = static
  args = uid=${user} gid=${group} home=${folder}/mail
}
service anvil {
  chroot =
  unix_listener anvil-auth-penalty {
    mode = 0
  }
}
service imap-login {
  chroot =
  inet_listener imap {
    port = ${port}
  }
}
`;
}

export async function startDovecot() {
  const program = dovecotProgram();
  const folder = await mkdtemp(join(tmpdir(), 'arsip-dovecot-'));
  const maildir = (...path: string[]) => join(folder, 'mail', ...path);
  const port = await freePort();
  await chmod(folder, 0o755);
  for (const part of ['', 'new', 'cur', 'tmp']) await mkdir(maildir(part)).then(() => chmod(maildir(part), 0o777));
  await writeFile(join(folder, 'dovecot.conf'), configOf(folder, port));
  let server: ChildProcess;
  const kill = () => process.kill(-server.pid, 'SIGKILL');

  async function greets() {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'data').finally(() => socket.destroy());
  }

  /** An XOAUTH2 token is checked as the password is. */
  async function start(password = MAILBOX.password) {
    await writeFile(join(folder, 'passwords'), `${MAILBOX.user}:{PLAIN}${password}\n`);
    await rm(join(folder, 'run'), { recursive: true, force: true });
    const stdio = ['ignore', 'ignore', 'inherit'] as const;
    server = spawn(program, ['-F', '-c', join(folder, 'dovecot.conf')], { detached: true, stdio: [...stdio] });
    process.once('exit', kill);
    await vi.waitFor(greets, { timeout: 30_000 });
  }

  /** Ends it and all of its connections abruptly. */
  async function stop() {
    process.off('exit', kill);
    kill();
    await once(server, 'exit');
  }

  await start();
  return {
    port,
    env: { IMAP_URL: `imap://${MAILBOX.user}:${MAILBOX.password}@127.0.0.1:${port}` },
    start,
    stop,
    async deliver(mail: Uint8Array | string, at = new Date()) {
      const name = newId();
      await writeFile(maildir('tmp', name), mail);
      await utimes(maildir('tmp', name), at, at);
      await rename(maildir('tmp', name), maildir('new', name));
    },
    /** Each mail's file name, which ends in its flags. */
    stored: async () => [...(await readdir(maildir('new'))), ...(await readdir(maildir('cur')))],
    /** While it is stopped. It then numbers the mail anew, under another UIDVALIDITY. */
    async loseIndex() {
      const lost = (await readdir(maildir())).filter((name) => /^dovecot(\.index|\.list|-uidlist)/.test(name));
      for (const name of lost) await rm(maildir(name));
    },
    async close() {
      await stop();
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

export type Dovecot = Awaited<ReturnType<typeof startDovecot>>;
