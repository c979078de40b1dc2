import { z } from 'zod';
import { newId } from '../src/lib/ids.ts';
import { type Localizer, localizerFor, type Phrase, phrase } from '../src/lib/localizer.ts';
import { inEachLanguage, textIn } from '../src/locales/dictionaries.ts';
import { workProgressed } from '../src/notifications/progress.ts';
import type { Leases } from '../src/platform/leases.ts';
import { hideSecrets } from '../src/platform/settings.ts';
import type { Services } from '../src/services.ts';
import type { ChannelDefinition, ChannelStatus } from './channel.ts';
import { type ChannelProblem, createChannelProblems } from './problems.ts';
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

interface StoredStatus extends Pick<ChannelStatus, 'state' | 'account'> {
  id: string;
  /** In English. */
  detail: string;
  translations?: Phrase;
  /** A pairing QR holds one of the account's secrets, so it is stored sealed. */
  sealedPairing?: string;
}

/** What each channel last said about itself, readable from every process. */
export interface ChannelStatuses {
  report(definition: ChannelDefinition, status: ChannelStatus): Promise<void>;
  reportProblem(name: string, detail: Phrase | string): Promise<void>;
  stateOf(definition: ChannelDefinition, localizer?: Localizer): Promise<ChannelState>;
  problemsOf(name: string, localizer: Localizer): Promise<ChannelProblem[]>;
  pairingOf(name: string): Promise<ChannelStatus['pairing']>;
}

export const leaseOf = (channel: string): string => `channel:${channel}`;

export function createChannelStatuses(parts: Services & { leases: Leases; vault: Vault }): ChannelStatuses {
  const { store, events, log, settings, people, notifications, leases, vault } = parts;
  const reports = store.collection<StoredStatus>({ name: 'channel_conditions' });
  /** A report counts only while some process runs the channel. */
  const current = async (name: string) => ((await leases.isHeld(leaseOf(name))) ? reports.get(name) : null);

  const problems = createChannelProblems(parts);
  const withoutSecrets = (detail: Phrase | string): Phrase =>
    inEachLanguage((language) => hideSecrets(settings, textIn(language, detail)));

  async function alertAdmins(channel: string, detail: Phrase): Promise<void> {
    for (const { id, locale } of await people.admins()) {
      const { t, say } = localizerFor(locale);
      const wording = { title: t('bots.needsAdmin', { channel }), message: say(detail) };
      await notifications.send(id, { cause: newId(), kind: 'general', type: 'danger', ...wording, webOnly: true });
    }
  }

  return {
    async report({ name, title }, { pairing, alert, ...status }) {
      const { state } = status;
      const detail = withoutSecrets(status.detail);
      log[state === 'failing' ? 'warn' : 'info']({ channel: name, state }, detail.en);
      try {
        const sealedPairing = pairing && (await vault.seal(JSON.stringify(pairing)));
        await reports.putMany([{ ...status, id: name, detail: detail.en, translations: detail, sealedPairing }]);
        events.publish(workProgressed, { kind: 'channel', id: name, status: state, personId: null });
        if (alert) await alertAdmins(title, detail);
        if (state === 'failing') await problems.add(name, detail);
      } catch (err) {
        log.warn({ err, channel: name }, "Could not store a channel's state");
      }
    },
    async reportProblem(name, said) {
      const detail = withoutSecrets(said);
      if (await problems.add(name, detail).catch(() => true)) log.warn({ channel: name }, detail.en);
    },
    async stateOf({ name, title, setupHint, isOn, pairsByPhone = false }, { say } = localizerFor('en')) {
      const report = await current(name);
      const state = report?.state ?? (isOn(settings) ? 'starting' : 'off');
      const idle = isOn(settings) ? phrase('bots.notRunning') : setupHint;
      const detail = say(report?.translations ?? report?.detail ?? idle);
      return { name, title, state, detail, account: report?.account ?? null, pairsByPhone };
    },
    problemsOf: problems.list,
    async pairingOf(name) {
      const sealed = (await current(name))?.sealedPairing;
      return sealed ? JSON.parse(await vault.open(sealed)) : undefined;
    },
  };
}
