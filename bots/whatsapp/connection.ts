import { EventEmitter, once } from 'node:events';
import { type AuthenticationCreds, jidDecode, makeCacheableSignalKeyStore } from '@whiskeysockets/baileys';
import { createKeyedMutex } from '../../src/lib/async.ts';
import { MINUTE_MS } from '../../src/lib/dates.ts';
import { isRefusal } from '../../src/lib/errors.ts';
import { phrase } from '../../src/lib/localizer.ts';
import { pause } from '../../src/lib/pause.ts';
import { backOffMs } from '../../src/platform/jobs/jobs.ts';
import { type Channel, type ChannelHost, type ChannelStatus, FAILURES_BEFORE_ALERT } from '../channel.ts';
import { type Reaction, reactionTo } from './disconnects.ts';
import type { WhatsAppSettings } from './index.ts';
import { isPaired, type Keys } from './keys.ts';
import { offerPairing } from './pairing.ts';
import { receiveFrom } from './receiving.ts';
import { watchRestrictions } from './restrictions.ts';
import { openSocket, type Socket } from './socket.ts';
import { type ClientVersion, clientVersion } from './version.ts';

export interface Connection extends Pick<Channel, 'listen'> {
  /** The open socket. Waits for one, and throws when the channel stops listening first. */
  socket(): Promise<Socket>;
}

export function createConnection(host: ChannelHost<WhatsAppSettings>, keys: Keys): Connection {
  // Baileys logs keys and whole messages.
  const logger = host.log.child({}, { level: 'silent' });
  const sockets = new EventEmitter().setMaxListeners(0);
  const inOrder = createKeyedMutex();
  let open: Socket | null = null;
  let stopping: AbortSignal | undefined;

  const step = (work: () => Promise<void>): Promise<void> =>
    inOrder('connection', work).catch((err: unknown) => host.log.error({ err }, 'A WhatsApp event was not handled'));

  /** Runs one socket until it closes. */
  async function runSocket(
    creds: AuthenticationCreds,
    client: ClientVersion,
    signal: AbortSignal,
    phone?: string,
  ): Promise<Reaction> {
    const socket = openSocket({
      logger,
      version: client.version,
      auth: { creds, keys: makeCacheableSignalKeyStore(keys.signal, logger) },
      getMessage: ({ id }) => keys.findSent(id ?? ''),
    });
    const stored = receiveFrom({ socket, creds, keys, host, signal });
    const offeredPairing = offerPairing({ socket, creds, host, phone, step });

    function reportOpen(restriction: ChannelStatus | null): void {
      const account = accountOf(creds) ?? '';
      const detail = phrase('bots.connectedAs', { account });
      void step(() => host.report({ state: 'connected', account, detail, ...restriction }));
    }

    function onOpen(): void {
      open = socket;
      sockets.emit('open');
      reportOpen(null);
    }

    const end = (): void => void socket.end(undefined);
    signal.addEventListener('abort', end);
    watchRestrictions(socket, reportOpen);
    socket.ev.on('creds.update', (change) => step(() => keys.saveCreds(Object.assign(creds, change))));
    const error = await new Promise((resolve) => {
      socket.ev.on('connection.update', ({ connection, lastDisconnect }) => {
        if (connection === 'open') onOpen();
        if (connection !== 'close') return;
        // Baileys is about to drop the messages that it still buffers, and WhatsApp counts them as delivered.
        socket.ev.flush();
        resolve(lastDisconnect?.error);
      });
    });
    open = null;
    signal.removeEventListener('abort', end);
    await Promise.all([stored(), step(async () => {})]);
    return reactionTo(error, { paired: isPaired(creds), offeredPairing: offeredPairing(), client });
  }

  return {
    async listen(signal, asked) {
      stopping = signal;
      // Keys that no longer open are thrown away only at an admin's word.
      if (asked) await keys.loadCreds().catch((error) => (isRefusal(error) ? keys.clear() : Promise.reject(error)));
      let client: ClientVersion | undefined;
      for (let failures = 0; ; ) {
        const creds = await keys.loadCreds();
        client = await clientVersion(host.settings.WHATSAPP_VERSION, signal, client);
        if (signal.aborted) return;
        const startedAt = Date.now();
        const { next, detail, isRefused } = await runSocket(creds, client, signal, asked?.phone);
        if (signal.aborted) return;
        const account = accountOf(creds);
        if (next === 'stop') return host.report({ state: 'failing', account, detail, alert: true });
        if (next === 'pairAgain') await keys.clear();
        failures = Date.now() - startedAt > MINUTE_MS || next !== 'backOff' ? 1 : failures + 1;
        const state = failures < FAILURES_BEFORE_ALERT && !isRefused ? 'starting' : 'failing';
        if (next !== 'reconnect') await host.reportProblem(detail);
        await host.report({
          state,
          account,
          detail,
          alert: next === 'pairAgain' || failures === FAILURES_BEFORE_ALERT,
        });
        if (next === 'backOff') await pause(backOffMs(failures), signal);
      }
    },
    async socket() {
      while (!open) await once(sockets, 'open', { signal: stopping });
      return open;
    },
  };
}

function accountOf(creds: AuthenticationCreds): string | undefined {
  return isPaired(creds) ? `+${jidDecode(creds.me?.id)?.user}` : undefined;
}
