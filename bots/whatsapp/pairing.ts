import { randomBytes } from 'node:crypto';
import type { AuthenticationCreds, BinaryNode } from '@whiskeysockets/baileys';
import qrcode from 'qrcode';
import { type Phrase, phrase } from '../../src/lib/localizer.ts';
import type { ChannelHost, ChannelStatus } from '../channel.ts';
import { isPaired } from './keys.ts';
import type { Socket } from './socket.ts';

interface Parts {
  socket: Socket;
  creds: AuthenticationCreds;
  host: ChannelHost;
  /** Asks for a pairing code instead of showing the QR. */
  phone?: string;
  /** Runs after the connection's earlier steps. */
  step(work: () => Promise<void>): Promise<void>;
}

/** Shows the admin the way to pair. Returns a function that tells whether WhatsApp has offered one. */
export function offerPairing({ socket, creds, host, phone, step }: Parts): () => boolean {
  const secrets = [creds.advSecretKey];
  let latestQr: string | undefined;

  async function show(pairing: ChannelStatus['pairing'], detail: Phrase, inTerminal: string): Promise<void> {
    await host.report({ state: 'pairing', detail, pairing });
    // Whoever scans it gives Arsip their number, so it goes to a person at a terminal and into no log.
    if (process.stderr.isTTY) process.stderr.write(`\n${detail.en}\n${inTerminal}\n`);
  }

  /** Baileys goes on drawing its QR codes with the secret that it began with. */
  async function showQr(): Promise<void> {
    if (!latestQr || isPaired(creds)) return;
    const qr = secrets.reduce((text, retired) => text.replace(retired, creds.advSecretKey), latestQr);
    await show({ qr }, phrase('whatsapp.scan'), await qrcode.toString(qr, { type: 'terminal', small: true }));
  }

  async function showCode(number: string): Promise<void> {
    const code = await socket.requestPairingCode(number).catch(() => null);
    if (code) await show({ code }, phrase('whatsapp.typeCode'), code);
    else await host.report({ state: 'failing', detail: phrase('whatsapp.noCode') });
  }

  /** WhatsApp retires the secret in the QR, and the phone then fails to link with it. Baileys ignores the notice. */
  function refresh({ attrs: { id = '', from: to = '', type = '' } }: BinaryNode): void {
    // From here on the secret belongs to a pairing by code, or to one that is done.
    if (creds.me) return;
    creds.advSecretKey = randomBytes(32).toString('base64');
    secrets.push(creds.advSecretKey);
    socket.ev.emit('creds.update', { advSecretKey: creds.advSecretKey });
    if (!phone) void step(showQr);
    // Baileys' own acknowledgement throws while there is no `me`.
    void step(() => socket.sendNode({ tag: 'ack', attrs: { id, to, class: 'notification', type } }));
  }

  socket.ev.on('connection.update', ({ qr }) => {
    if (!qr) return;
    const isFirst = !latestQr;
    latestQr = qr;
    if (!phone) void step(showQr);
    else if (isFirst) void step(() => showCode(phone));
  });
  socket.ws.on('CB:notification,type:companion_reg_refresh', refresh);
  socket.ws.on('CB:notification,type:passkey_prologue_request', () => host.reportProblem(phrase('whatsapp.passkey')));
  return () => Boolean(latestQr);
}
