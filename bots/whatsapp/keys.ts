import {
  type AuthenticationCreds,
  BufferJSON,
  initAuthCreds,
  proto,
  type SignalKeyStore,
} from '@whiskeysockets/baileys';
import { DAY_MS, fromNow, type Instant, now } from '../../src/lib/dates.ts';
import { idFrom } from '../../src/lib/ids.ts';
import type { ChannelHost } from '../channel.ts';

const CREDS = 'creds';
const KEEP_MS = 7 * DAY_MS;

/** The paired device's secrets. They are the account, so each is stored sealed. */
export interface Keys {
  /** Those of the paired device, or fresh ones to pair with. */
  loadCreds(): Promise<AuthenticationCreds>;
  saveCreds(creds: AuthenticationCreds): Promise<void>;
  signal: SignalKeyStore;
  /** Baileys sends a message again when the other phone could not decrypt it, and needs its content for that. */
  keepSent(id: string, message: proto.IMessage): Promise<void>;
  findSent(id: string): Promise<proto.IMessage | undefined>;
  /** A message's edits are encrypted under a secret that only the message itself carries. */
  keepEditSecret(id: string, secret: Uint8Array): Promise<void>;
  findEditSecret(id: string): Promise<Buffer | undefined>;
  clear(): Promise<void>;
}

/** `me` does not tell: asking for a pairing code already sets it. */
export const isPaired = (creds: AuthenticationCreds): boolean => Boolean(creds.account);

export function createKeys({ store, vault }: ChannelHost): Keys {
  const keys = store.collection<{ id: string; sealed: string }>({ name: 'whatsapp_keys' });
  const sent = store.collection<{ id: string; sealed: string; sentAt: Instant }>({
    name: 'whatsapp_sent',
    indexes: { age: { fields: ['sentAt'] } },
  });
  const editSecrets = store.collection<{ id: string; sealed: string; receivedAt: Instant }>({
    name: 'whatsapp_edit_secrets',
    indexes: { age: { fields: ['receivedAt'] } },
  });
  const seal = (value: unknown) => vault.seal(JSON.stringify(value, BufferJSON.replacer));
  const open = async ({ sealed }: { sealed: string }) => JSON.parse(await vault.open(sealed), BufferJSON.reviver);

  async function clear(): Promise<void> {
    await keys.remove({});
    await sent.remove({});
    await editSecrets.remove({});
  }

  return {
    clear,
    async loadCreds() {
      const stored = await keys.get(CREDS);
      const creds: AuthenticationCreds | null = stored && (await open(stored));
      if (creds && isPaired(creds)) return creds;
      await clear();
      return initAuthCreds();
    },
    saveCreds: async (creds) => void (await keys.putMany([{ id: CREDS, sealed: await seal(creds) }])),
    signal: {
      async get(type, ids) {
        const found = ids.map(async (id) => {
          const stored = await keys.get(idFrom(type, id));
          if (!stored) return [];
          const value = await open(stored);
          return [[id, type === 'app-state-sync-key' ? proto.Message.AppStateSyncKeyData.fromObject(value) : value]];
        });
        return Object.fromEntries((await Promise.all(found)).flat());
      },
      async set(data) {
        const changes = Object.entries(data).flatMap(([type, values]) =>
          Object.entries(values).map(([id, value]) => ({ id: idFrom(type, id), value })),
        );
        const kept = changes
          .filter(({ value }) => value)
          .map(async ({ id, value }) => ({ id, sealed: await seal(value) }));
        const dropped = changes.filter(({ value }) => !value).map(({ id }) => id);
        if (kept.length) await keys.putMany(await Promise.all(kept));
        if (dropped.length) await keys.remove({ id: { in: dropped } });
      },
    },
    async keepSent(id, message) {
      await sent.putMany([{ id, sealed: await seal(proto.Message.encode(message).finish()), sentAt: now() }]);
      await sent.remove({ sentAt: { lt: fromNow(-KEEP_MS) } });
    },
    async keepEditSecret(id, secret) {
      await editSecrets.insert({ id: idFrom(id), sealed: await seal(Buffer.from(secret)), receivedAt: now() });
      await editSecrets.remove({ receivedAt: { lt: fromNow(-KEEP_MS) } });
    },
    async findEditSecret(id) {
      const stored = await editSecrets.get(idFrom(id));
      return stored ? open(stored) : undefined;
    },
    async findSent(id) {
      const stored = await sent.get(id);
      return stored ? proto.Message.decode(await open(stored)) : undefined;
    },
  };
}
