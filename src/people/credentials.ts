import { DAY_MS, fromNow, HOUR_MS, type Instant, now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { newSecret, sha256 } from '../lib/ids.ts';
import { cleanUpTask } from '../platform/jobs/clean-up.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { publicUrl } from '../platform/settings.ts';
import type { People } from './people.ts';
import type { NewPerson, Person, Viewer } from './person.ts';

export const LIFETIME_MS = {
  setup: DAY_MS,
  link: 3 * DAY_MS,
  session: 90 * DAY_MS,
  widget: HOUR_MS,
  token: null,
} as const;
export type CredentialKind = keyof typeof LIFETIME_MS;

/** Only the secret's hash is kept, as the id. */
export interface Credential {
  id: string;
  kind: CredentialKind;
  personId: string | null;
  label: string;
  createdAt: Instant;
  expiresAt: Instant | null;
}

export interface Credentials {
  /** Returns the secret, this once. */
  issue(kind: CredentialKind, personId: string | null, label?: string): Promise<string>;
  signInUrl(personId: string): Promise<string>;
  /** The link that makes the first admin. Null once there is one. */
  setupUrl(): Promise<string | null>;
  /** Spends a sign-in link. */
  redeemLink(secret: string): Promise<Person>;
  /** Spends the set-up link. */
  setUpAdmin(secret: string, admin: NewPerson): Promise<Person>;
  /** Who holds this session or token, and which kind it is. */
  authenticate(secret: string): Promise<{ viewer: Viewer; kind: CredentialKind } | null>;
  tokensOf(personId: string): Promise<Credential[]>;
  revoke(personId: string, id: string): Promise<boolean>;
  tasks: Task[];
}

export function createCredentials(parts: Pick<Platform, 'store' | 'settings'> & { people: People }): Credentials {
  const { store, settings, people } = parts;
  const credentials = store.collection<Credential>({
    name: 'credentials',
    indexes: { person: { fields: ['personId'] }, expiry: { fields: ['expiresAt'] } },
  });
  const spent = (): ArsipError => ArsipError.of('unauthenticated', 'link.spent');

  async function issue(kind: CredentialKind, personId: string | null, label = ''): Promise<string> {
    const secret = newSecret();
    const lifetimeMs = LIFETIME_MS[kind];
    const expiresAt = lifetimeMs ? fromNow(lifetimeMs) : null;
    await credentials.insert({ id: sha256(secret), kind, personId, label, createdAt: now(), expiresAt });
    return secret;
  }

  async function findValid(secret: string, ...kinds: CredentialKind[]): Promise<Credential | null> {
    const found = await credentials.get(sha256(secret));
    return found && kinds.includes(found.kind) && (!found.expiresAt || found.expiresAt > now()) ? found : null;
  }

  return {
    issue,
    // The secret rides in the fragment, which browsers send to no server, proxy or log.
    signInUrl: async (personId) => `${publicUrl(settings)}/sign-in#${await issue('link', personId)}`,
    setupUrl: async () =>
      (await people.admins()).length ? null : `${publicUrl(settings)}/setup#${await issue('setup', null)}`,
    async redeemLink(secret) {
      const link = await findValid(secret, 'link');
      const person =
        link?.personId && (await credentials.remove({ id: link.id })) && (await people.viewer(link.personId));
      if (!person) throw spent();
      return person;
    },
    async setUpAdmin(secret, admin) {
      if (!(await findValid(secret, 'setup')) || (await people.admins()).length) throw spent();
      const person = await people.add({ ...admin, role: 'admin' });
      await credentials.remove({ kind: 'setup' });
      return person;
    },
    async authenticate(secret) {
      const found = await findValid(secret, 'session', 'token', 'widget');
      const viewer = found?.personId ? await people.viewer(found.personId) : null;
      return found && viewer && { viewer, kind: found.kind };
    },
    tokensOf: (personId) => credentials.find({ where: { personId, kind: 'token' }, orderBy: 'createdAt' }),
    revoke: async (personId, id) => (await credentials.remove({ id, personId })) > 0,
    tasks: [cleanUpTask('expired-credentials', credentials, () => ({ expiresAt: { lt: now() } }))],
  };
}
