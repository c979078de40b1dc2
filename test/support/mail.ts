/** Sample mail as the office's server would deliver it, and an SMTP server that keeps what it is sent. */
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { createTransport } from 'nodemailer';
import PostalMime, { type Email } from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { expect } from 'vitest';
import type { Attachment } from './client.ts';
import { createScreen } from './phone.ts';

export const DESK = 'desk@example.com';
const OUR_SERVER = 'mx.example.com';

export interface SampleMail {
  from: string;
  subject?: string;
  text?: string;
  files?: Attachment[];
  headers?: Record<string, string>;
  /** It fails the server's checks. */
  isForged?: boolean;
  replyTo?: Email;
}

export async function sampleMail({ from, subject = 'Receipt', text = 'See attached.', ...rest }: SampleMail) {
  const { message } = await createTransport({ streamTransport: true, buffer: true, newline: 'windows' }).sendMail({
    from,
    to: DESK,
    subject,
    text,
    headers: rest.headers,
    inReplyTo: rest.replyTo?.messageId,
    attachments: rest.files?.map(({ name, bytes }) => ({ filename: name, content: Buffer.from(bytes) })),
  });
  const verdict = `dmarc=${rest.isForged ? 'fail' : 'pass'} (p=NONE) header.from=${from.split('@')[1]}`;
  return Buffer.concat([Buffer.from(`Authentication-Results: ${OUR_SERVER};\r\n ${verdict}\r\n`), message as Buffer]);
}

const refusal = (responseCode: number, message: string) => Object.assign(new Error(message), { responseCode });

export async function startSmtp() {
  const sent: (Email & { recipients: string[] })[] = [];
  const screens = new Map<string, ReturnType<typeof createScreen>>();
  const rules = { secret: 'sample-smtp-password', refusals: new Map<string, number>() };
  const server = new SMTPServer({
    authMethods: ['PLAIN', 'XOAUTH2'],
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ password, accessToken }, _, done) =>
      (password ?? accessToken) === rules.secret ? done(null, { user: DESK }) : done(refusal(535, 'Wrong password')),
    onRcptTo: ({ address }, _, done) =>
      done(rules.refusals.has(address) ? refusal(rules.refusals.get(address), 'Not for this mailbox') : undefined),
    async onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      const bytes = await buffer(stream).catch(() => null);
      if (!bytes) return done(new Error('The sender was killed midway'));
      const mail = await PostalMime.parse(bytes);
      sent.push({ ...mail, recipients });
      screens.get(recipients[0])?.bubbles.push({ id: mail.messageId, text: mail.text, buttons: [], versions: [] });
      done();
    },
  });
  // A client that is killed resets its connection.
  server.on('error', () => {});
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.server.address() as AddressInfo;
  const to = ({ email }: { email: string }) => sent.filter(({ recipients }) => recipients.includes(email));
  return {
    port,
    env: { SMTP_URL: `smtp://${DESK}:${rules.secret}@127.0.0.1:${port}`, IMAP_AUTHSERV_ID: OUR_SERVER },
    rules,
    to,
    /** Waits for a mail to this person that holds these words. */
    async got(person: { email: string }, words: string) {
      await expect.poll(() => to(person).map(({ text }) => text)).toContainEqual(expect.stringContaining(words));
      return to(person).findLast(({ text }) => text.includes(words));
    },
    /** A mail program, as far as it can stand in for a phone. */
    phone({ email: from }: { email: string }, deliver: (mail: Buffer) => Promise<unknown>) {
      screens.set(from, createScreen());
      const sendAlbum = async (files: Attachment[], text?: string) => deliver(await sampleMail({ from, files, text }));
      return {
        ...screens.get(from),
        sendAlbum,
        sendPhoto: (file: Attachment, text?: string) => sendAlbum([file], text),
      };
    },
    close: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
