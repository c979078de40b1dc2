import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { readFile } from 'node:fs/promises';
import { generateWAMessage, makeEventBuffer, proto } from '@whiskeysockets/baileys';
import { vi } from 'vitest';
import { baileys } from '../../bots/whatsapp/socket.ts';
import { createScreen, linkPhone } from './phone.ts';
import { whatsAppPhone } from './whatsapp-phone.ts';

const MEDIA_ORIGIN = 'https://mmg.whatsapp.net';
/** Newer than the build that Baileys bundles. */
const OLDEST_BUILD = 1_045_000_000;
const ME = { id: '15550100000:7@s.whatsapp.net', lid: '900000000000001:7@lid' };

/** The client build that web.whatsapp.com names. Null when it cannot be reached. */
type WebApp = { revision: number | null };

let current: { openSocket(config): object; media: Map<string, Buffer>; web: WebApp };
const realFetch = fetch;

/** Takes the place of the socket and of WhatsApp's web hosts, so that nothing leaves this process. */
function standIn(network: typeof current) {
  current = network;
  // Never put back, so that a channel which outlives its test cannot dial WhatsApp.
  baileys.makeWASocket = (config) => current.openSocket(config);
  vi.stubGlobal('fetch', async (address, init) => {
    const { origin, hostname, pathname } = new URL(address);
    if (hostname === '127.0.0.1') return realFetch(address, init);
    if (hostname === 'web.whatsapp.com' && current.web.revision) {
      return new Response(JSON.stringify({ client_revision: current.web.revision }));
    }
    if (origin !== MEDIA_ORIGIN) throw new Error(`No test may reach ${origin}`);
    const bytes = current.media.get(pathname);
    return new Response(bytes, { status: bytes ? 200 : 410 });
  });
}

/** WhatsApp behind a fake socket. Messages, their media encryption and the event buffer are Baileys' own. */
export async function startWhatsApp() {
  const sockets = [];
  const web: WebApp = { revision: 1_050_000_000 };
  const chats = new Map();
  const media = new Map<string, Buffer>();
  const phoneIds = new Map<string, string>();
  /** By message id, the encrypted file that the sender's phone still has. */
  const onPhones = new Map<string, Buffer>();
  const socket = () => sockets.at(-1);

  /** A message as it comes off the wire. */
  async function compose(jid: string, content, options = {}) {
    let encrypted: Buffer | undefined;
    async function upload(path: string) {
      const directPath = `/v/${randomUUID()}`;
      encrypted = await readFile(path);
      media.set(directPath, encrypted);
      return { mediaUrl: MEDIA_ORIGIN + directPath, directPath };
    }
    const made = await generateWAMessage(jid, content, { userJid: ME.id, upload, ...options });
    onPhones.set(made.key.id, encrypted);
    return proto.WebMessageInfo.decode(proto.WebMessageInfo.encode(made).finish());
  }

  function show(jid: string, id: string, { text = '', edit, document, fileName }) {
    const { bubbles } = chats.get(jid);
    const buttons = [...text.matchAll(/^(#?\d+)\. (.+)$/gm)].map(([, data, label]) => ({ label, data }));
    const edited = edit && bubbles.find((bubble) => bubble.id === edit.id);
    if (edited) Object.assign(edited, { text, buttons }).versions.push(text);
    else bubbles.push({ id, text, buttons, versions: [text], file: document && { name: fileName, bytes: document } });
  }

  function fakeSocket(config) {
    const ev = makeEventBuffer(config.logger);
    const made = {
      ev,
      config,
      ws: new EventEmitter(),
      sentNodes: [],
      sendNode: async (node: object) => void made.sentNodes.push(node),
      isClosed: false,
      signalRepository: { lidMapping: { getPNForLID: async (lid: string) => phoneIds.get(lid) ?? null } },
      requestPairingCode: async (phone: string) => `CODE${phone.slice(-4)}`,
      sendPresenceUpdate: async () => {},
      async sendMessage(jid: string, content) {
        if (made.isClosed) throw new Error('Connection Closed');
        const message = await compose(jid, content);
        show(jid, message.key.id, content);
        ev.emit('messages.upsert', { type: 'append', messages: [message] });
        return message;
      },
      async updateMediaMessage(message) {
        const file = message.message.imageMessage ?? message.message.documentMessage;
        if (!onPhones.get(message.key.id)) throw new Error('Media re-upload failed by device (NOT_FOUND)');
        file.directPath = `/v/${randomUUID()}`;
        media.set(file.directPath, onPhones.get(message.key.id));
        return message;
      },
      end(error) {
        if (made.isClosed) return;
        made.isClosed = true;
        ev.emit('connection.update', { connection: 'close', lastDisconnect: { error, date: new Date() } });
        ev.destroy();
      },
    };
    const first = config.auth.creds.account
      ? { connection: 'open' }
      : { qr: `2@sample-ref-${sockets.length},noise,identity,${config.auth.creds.advSecretKey},1` };
    setImmediate(() => {
      sockets.push(made);
      if (config.version?.[2] >= OLDEST_BUILD) ev.emit('connection.update', first);
      else made.end(Object.assign(new Error('Connection Failure'), { output: { statusCode: 405 } }));
    });
    return made;
  }
  standIn({ openSocket: fakeSocket, media, web });

  const world = { me: ME, chats, compose, emit: (event: string, data) => socket().ev.emit(event, data) };
  const drop = (statusCode?: number) => socket().end(Object.assign(new Error('Closed'), { output: { statusCode } }));
  // Not `expect.poll`, which refuses to run in a hook.
  const ready = () => vi.waitUntil(() => socket()?.isClosed === false, { timeout: 30_000 });

  return {
    env: { WHATSAPP: 'on' },
    me: ME,
    web,
    sockets,
    socket,
    media,
    onPhones,
    phoneIds,
    /** Closes the socket with one of WhatsApp's reasons. */
    drop,
    /** Waits for a socket that has not closed. */
    ready,
    /** Scans the QR, and waits for the reconnection that WhatsApp then asks for. */
    async pair() {
      await ready();
      world.emit('creds.update', { me: ME, account: { details: Buffer.from('sample device') } });
      drop(515);
      await ready();
    },
    phone: () => whatsAppPhone(world),
    link: (person) => linkPhone(whatsAppPhone(world), person),
    group() {
      const group = { ...createScreen(), jid: `12036300000${chats.size}@g.us` };
      chats.set(group.jid, group);
      return group;
    },
  };
}
