import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { MINUTE_MS } from '../../src/lib/dates.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { sha256 } from '../../src/lib/ids.ts';
import { type CredentialKind, LIFETIME_MS } from '../../src/people/credentials.ts';
import type { Person, Viewer } from '../../src/people/person.ts';
import { windowEnd } from '../../src/platform/limiter/limiter.ts';
import { publicUrl } from '../../src/platform/settings.ts';
import type { App } from '../app.ts';
import type { Route } from './route.ts';

declare module 'hono' {
  interface ContextVariableMap {
    /** What the caller signed in with. */
    credential?: CredentialKind;
  }
}

const COOKIE = 'arsip_session';

/** A widget's token lives in another site's page, so it opens the chat and nothing else. */
const OPEN_TO_WIDGETS = /^\/api\/(chat|uploads\/|live$|me$|catalog$|documents\/:code\/(file|picture)$)/;

const tokenOf = (c: Context): string | undefined => /^Bearer\s+(\S+)$/i.exec(c.req.header('authorization') ?? '')?.[1];

/** Who asks, if anyone. From here on, the answer is worded in their language. */
export async function identify(app: App, c: Context): ReturnType<App['credentials']['authenticate']> {
  const secret = tokenOf(c) ?? getCookie(c, COOKIE);
  const holder = secret ? await app.credentials.authenticate(secret) : null;
  c.set('locale', holder?.viewer.locale);
  c.set('credential', holder?.kind);
  return holder;
}

export async function authenticate(app: App, c: Context, route: Route): Promise<Viewer> {
  const holder = await identify(app, c);
  if (!holder) {
    throw ArsipError.of('unauthenticated', 'auth.required');
  }
  if (!tokenOf(c)) refuseOtherOrigins(app, c);
  if (
    holder.kind === 'widget' &&
    !(OPEN_TO_WIDGETS.test(route.path) && (route.method === 'get' || route.path.startsWith('/api/chat')))
  ) {
    throw ArsipError.of('forbidden', 'auth.widget_only');
  }
  await limitRate(app, c, holder.viewer.id);
  return holder.viewer;
}

/** Browsers attach the cookie whichever page asks, so only Arsip's own pages may use it. */
export function refuseOtherOrigins(app: App, c: Context): void {
  if (isOwnOrigin(app, c.req.header('origin'), c.req.header('host'))) return;
  throw ArsipError.of('forbidden', 'auth.foreign_origin');
}

export function isOwnOrigin({ settings }: App, origin: string | undefined, host: string | undefined): boolean {
  return (
    !origin || origin === new URL(publicUrl(settings)).origin || (URL.canParse(origin) && new URL(origin).host === host)
  );
}

async function limitRate({ settings, limiter }: App, c: Context, personId: string): Promise<void> {
  if (settings.ARSIP_RATE_LIMIT === Infinity) return;
  // A limiter that is down must not keep people from filing.
  const count = await limiter.count(`requests:${personId}`, MINUTE_MS).catch(() => 0);
  if (count <= settings.ARSIP_RATE_LIMIT) return;
  const seconds = Math.ceil((windowEnd(MINUTE_MS) - Date.now()) / 1000);
  c.header('retry-after', String(seconds));
  throw ArsipError.of('tooMany', 'rate.exceeded', { most: settings.ARSIP_RATE_LIMIT, seconds });
}

export async function startSession(app: App, c: Context, person: Person): Promise<void> {
  await app.audit.record(person, 'Sign in', c.req.header('user-agent') ?? '');
  setCookie(c, COOKIE, await app.credentials.issue('session', person.id), {
    httpOnly: true,
    sameSite: 'Lax',
    secure: publicUrl(app.settings).startsWith('https:'),
    maxAge: LIFETIME_MS.session / 1000,
  });
}

export async function endSession(app: App, c: Context, personId: string): Promise<void> {
  await app.credentials.revoke(personId, sha256(deleteCookie(c, COOKIE) ?? ''));
}
