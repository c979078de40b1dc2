import { randomInt } from 'node:crypto';
import { fromNow, type Instant, MINUTE_MS, now } from '../src/lib/dates.ts';
import { idFrom, sha256 } from '../src/lib/ids.ts';
import { workProgressed } from '../src/notifications/progress.ts';
import type { Platform } from '../src/platform/platform.ts';
import { findOne, update } from '../src/platform/store/records.ts';

const CODE_LIFETIME_MS = 15 * MINUTE_MS;
/** Without the letters and digits that look alike. Ten of these make about 49 bits. */
const CODE_ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';
const CODE_LENGTH = 10;

/** Someone's account on a chat platform. */
export interface ChatAccount {
  /** Every id that the platform gave for them. */
  ids: string[];
  name: string;
  /** Their private chat with the bot. */
  chatId: string;
}

/** Says which person an account speaks for. */
export interface ChatLink extends ChatAccount {
  id: string;
  channel: string;
  personId: string;
  linkedAt: Instant;
}

/** Only the code's hash is kept, as the id. */
interface LinkCode {
  id: string;
  personId: string;
  expiresAt: Instant;
  spentBy: string | null;
}

export interface ChatLinks {
  issueCode(personId: string): Promise<{ code: string; expiresAt: Instant }>;
  /** The person whose code this was. Null when it is unknown, expired, or spent by another cause. */
  spendCode(code: string, cause: string): Promise<string | null>;
  /** Replaces whatever link the account had. */
  add(channel: string, sender: ChatAccount, personId: string): Promise<ChatLink>;
  /** The sender's link, which learns any id of theirs that it lacked. */
  recognise(channel: string, sender: ChatAccount): Promise<ChatLink | null>;
  of(personId: string): Promise<ChatLink[]>;
  remove(personId: string, id: string): Promise<boolean>;
}

export function createChatLinks({ store, events }: Pick<Platform, 'store' | 'events'>): ChatLinks {
  const codes = store.collection<LinkCode>({ name: 'link_codes' });
  const links = store.collection<ChatLink>({ name: 'chat_links', indexes: { person: { fields: ['personId'] } } });
  const linksOf = (channel: string, { ids }: ChatAccount) => ({
    channel,
    anyOf: ids.map((id) => ({ ids: { has: id } })),
  });
  const announce = ({ channel, personId }: ChatLink, status: 'linked' | 'unlinked'): void =>
    events.publish(workProgressed, { kind: 'channel', id: channel, status, personId });

  return {
    async issueCode(personId) {
      await codes.remove({ expiresAt: { lt: now() } });
      const code = Array.from({ length: CODE_LENGTH }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join('');
      const expiresAt = fromNow(CODE_LIFETIME_MS);
      await codes.insert({ id: sha256(code), personId, expiresAt, spentBy: null });
      return { code, expiresAt };
    },
    async spendCode(code, cause) {
      const spent = await update(codes, sha256(code.toUpperCase()), ({ spentBy, expiresAt }) =>
        spentBy || expiresAt < now() ? null : { spentBy: cause },
      );
      return spent?.spentBy === cause ? spent.personId : null;
    },
    async add(channel, sender, personId) {
      const link = { ...sender, id: idFrom(channel, sender.chatId), channel, personId, linkedAt: now() };
      await links.remove(linksOf(channel, sender));
      await links.putMany([link]);
      announce(link, 'linked');
      return link;
    },
    async recognise(channel, sender) {
      const link = await findOne(links, linksOf(channel, sender));
      if (!link || sender.ids.every((id) => link.ids.includes(id))) return link;
      return update(links, link.id, ({ ids }) => ({ ids: [...new Set([...ids, ...sender.ids])] }));
    },
    of: (personId) => links.find({ where: { personId }, orderBy: 'linkedAt' }),
    async remove(personId, id) {
      const link = await findOne(links, { id, personId });
      if (!link) return false;
      await links.remove({ id });
      announce(link, 'unlinked');
      return true;
    },
  };
}
