import { z } from 'zod';
import { newId } from '../src/lib/ids.ts';
import { localizerFor } from '../src/lib/localizer.ts';
import { workProgressed } from '../src/notifications/progress.ts';
import type { Leases } from '../src/platform/leases.ts';
import { hideSecrets } from '../src/platform/settings.ts';
import type { Services } from '../src/services.ts';
import type { ChannelDefinition, ChannelStatus } from './channel.ts';
import type { Vault } from './vault.ts';

export const channelStateSchema = z.object({
  name: z.string(),
  title: z.string(),
  state: z.enum(['off', 'starting', 'pairing', 'connected', 'failing']),
  detail: z.string().describe('What is going on, and what to do about it'),
  account: z.string().nullable().describe("The bot's user name or phone number"),
  pairsByPhone: z.boolean().describe('Connecting with a `phone` gives a pairing code'),
});
export type ChannelState = z.infer<typeof channelStateSchema>;

/** A pairing QR holds one of the account's secrets, so it is stored sealed. */
type StoredStatus = Omit<ChannelStatus, 'pairing' | 'alert'> & { id: string; sealedPairing?: string };

/** What each channel last said about itself, readable from every process. */
export interface ChannelStatuses {
  report(definition: ChannelDefinition, status: ChannelStatus): Promise<void>;
  stateOf(definition: ChannelDefinition): Promise<ChannelState>;
  pairingOf(name: string): Promise<ChannelStatus['pairing']>;
}

export const leaseOf = (channel: string): string => `channel:${channel}`;

export function createChannelStatuses(parts: Services & { leases: Leases; vault: Vault }): ChannelStatuses {
  const { store, events, log, settings, people, notifications, leases, vault } = parts;
  const reports = store.collection<StoredStatus>({ name: 'channel_conditions' });
  /** A report counts only while some process runs the channel. */
  const current = async (name: string) => ((await leases.isHeld(leaseOf(name))) ? reports.get(name) : null);

  async function alertAdmins(channelTitle: string, message: string): Promise<void> {
    for (const { id, locale } of await people.admins()) {
      const title = localizerFor(locale).t('bots.needsAdmin', { channel: channelTitle });
      await notifications.send(id, { cause: newId(), kind: 'general', type: 'danger', title, message, webOnly: true });
    }
  }

  return {
    async report({ name, title }, { pairing, alert, ...status }) {
      const { state } = status;
      const detail = hideSecrets(settings, status.detail);
      log[state === 'failing' ? 'warn' : 'info']({ channel: name, state }, detail);
      try {
        const sealedPairing = pairing && (await vault.seal(JSON.stringify(pairing)));
        await reports.putMany([{ ...status, id: name, detail, sealedPairing }]);
        events.publish(workProgressed, { kind: 'channel', id: name, status: state, personId: null });
        if (alert) await alertAdmins(title, detail);
      } catch (err) {
        log.warn({ err, channel: name }, "Could not store a channel's state");
      }
    },
    async stateOf({ name, title, setupHint, isOn, pairsByPhone = false }) {
      const idle = isOn(settings)
        ? { state: 'starting' as const, detail: 'No server runs it yet. Start `arsip serve`.' }
        : { state: 'off' as const, detail: setupHint };
      const report = await current(name);
      const { state, detail } = report ?? idle;
      return { name, title, state, detail, account: report?.account ?? null, pairsByPhone };
    },
    async pairingOf(name) {
      const sealed = (await current(name))?.sealedPairing;
      return sealed ? JSON.parse(await vault.open(sealed)) : undefined;
    },
  };
}
