/** How both mail channels sign in: with the password in their address, or else with an OAuth 2 token. */
import { z } from 'zod';
import { MINUTE_MS } from '../src/lib/dates.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { idFrom } from '../src/lib/ids.ts';
import type { MailServer } from '../src/platform/mail-server.ts';
import type { Settings } from '../src/platform/settings.ts';
import type { ChannelHost } from './channel.ts';

const ANSWER_LIMIT_MS = 30_000;
const REFUSED = [400, 401, 403];
const grantSchema = z.object({
  access_token: z.string().optional(),
  expires_in: z.coerce.number().default(3600),
  refresh_token: z.string().optional(),
  error: z.string().optional(),
});

export interface MailLogin {
  user: string;
  pass?: string;
  accessToken?: string;
  /** When the token is about to run out, so that a connection must sign in again. */
  renewAtMs: number;
}

export const usesOAuth = (server: MailServer, settings: Settings): boolean =>
  !server.password && Boolean(settings.MAIL_OAUTH_TOKEN_URL);

export const passwordLogin = ({ user, password }: MailServer): MailLogin => ({
  user,
  pass: password,
  renewAtMs: Infinity,
});

async function askForToken(settings: Settings, refreshToken: string | undefined, signal: AbortSignal) {
  const fields = {
    grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
    refresh_token: refreshToken,
    client_id: settings.MAIL_OAUTH_CLIENT_ID,
    client_secret: settings.MAIL_OAUTH_CLIENT_SECRET,
    scope: settings.MAIL_OAUTH_SCOPE,
  };
  const response = await fetch(settings.MAIL_OAUTH_TOKEN_URL ?? '', {
    method: 'POST',
    body: new URLSearchParams(Object.entries(fields).filter((field): field is [string, string] => Boolean(field[1]))),
    redirect: 'error',
    signal: AbortSignal.any([signal, AbortSignal.timeout(ANSWER_LIMIT_MS)]),
  });
  const grant = grantSchema.safeParse(await response.json().catch(() => null)).data;
  if (grant?.access_token) return grant;
  const kind = REFUSED.includes(response.status) ? 'forbidden' : 'unavailable';
  throw ArsipError.of(kind, 'mail.no_token', { reason: grant?.error ?? String(response.status) });
}

/** A provider may hand out a new refresh token with each use. It is kept, sealed, until the setting changes. */
export async function mailLogin(
  server: MailServer,
  { settings, store, vault }: ChannelHost,
  signal: AbortSignal,
): Promise<MailLogin> {
  if (!usesOAuth(server, settings)) return passwordLogin(server);
  const tokens = store.collection<{ id: string; sealed: string }>({ name: 'mail_tokens' });
  const id = idFrom(settings.MAIL_OAUTH_REFRESH_TOKEN ?? '');
  const kept = await tokens.get(id);
  const renewed = kept && (await vault.open(kept.sealed).catch(() => null));
  const grant = await askForToken(settings, renewed ?? settings.MAIL_OAUTH_REFRESH_TOKEN, signal);
  if (grant.refresh_token) await tokens.putMany([{ id, sealed: await vault.seal(grant.refresh_token) }]);
  const lifeMs = grant.expires_in * 1000;
  const renewAtMs = Date.now() + Math.max(lifeMs - 5 * MINUTE_MS, lifeMs / 2);
  return { user: server.user, accessToken: grant.access_token, renewAtMs };
}
