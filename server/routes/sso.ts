import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { z } from 'zod';
import { ArsipError, type ErrorKind, nullIfRefused } from '../../src/lib/errors.ts';
import type { SingleSignOn } from '../../src/people/single-sign-on.ts';
import { hideSecrets, publicUrl } from '../../src/platform/settings.ts';
import type { App } from '../app.ts';
import { startSession } from '../http/auth.ts';
import { localizerOf } from '../http/locale.ts';
import { route } from '../http/route.ts';

const COOKIE = 'arsip_sso';
const COOKIE_PATH = '/api/sso';
const ATTEMPT_SECONDS = 600;

const FAULTS = {
  'sso.off': 'missing',
  'sso.down': 'unavailable',
  'sso.expired': 'unauthenticated',
  'sso.refused': 'unauthenticated',
  'sso.unverified': 'forbidden',
  'sso.stranger': 'forbidden',
} as const satisfies Record<string, ErrorKind>;
type Fault = keyof typeof FAULTS;

const errorOf = (fault: Fault): ArsipError => ArsipError.of(FAULTS[fault], fault);

/** A browser goes back to the sign-in page, which says what went wrong. A program gets the error. */
function fail(c: Context, fault: Fault): Response {
  if (!c.req.header('accept')?.includes('text/html')) throw errorOf(fault);
  return c.redirect(`/?fault=${fault}`);
}

async function withProvider(
  app: App,
  c: Context,
  step: (provider: SingleSignOn) => Promise<Response | Fault>,
): Promise<Response> {
  const { settings, log } = app;
  if (!settings.OIDC_ISSUER) return fail(c, 'sso.off');
  const { isProviderDown, openSingleSignOn, ssoFailureOf } = await import('../../src/people/single-sign-on.ts');
  const outcome = await step(openSingleSignOn(settings.OIDC_ISSUER, settings)).catch((error: unknown): Fault => {
    if (error instanceof ArsipError) throw error;
    const detail = (error as { error?: string }).error;
    log.warn({ reason: hideSecrets(settings, ssoFailureOf(error)), detail }, 'Single sign-on failed');
    return isProviderDown(error) ? 'sso.down' : 'sso.refused';
  });
  return typeof outcome === 'string' ? fail(c, outcome) : outcome;
}

export default [
  route({
    method: 'get',
    path: '/api/sso',
    summary: 'Whether single sign-on is set up, and the words for a fault that it sent the browser back with',
    access: 'public',
    query: z.object({ fault: z.string().optional() }),
    returns: z.object({ isOn: z.boolean(), fault: z.string().nullable() }),
    async handle({ app, c, query: { fault = '' } }) {
      const words = Object.hasOwn(FAULTS, fault) ? localizerOf(c).say(errorOf(fault as Fault).phrase) : null;
      return { isOn: Boolean(app.settings.OIDC_ISSUER), fault: words };
    },
  }),
  route({
    method: 'get',
    path: '/api/sso/start',
    summary: 'Send the browser to the identity provider',
    access: 'public',
    returns: 'text/html',
    handle: ({ app, c }) =>
      withProvider(app, c, async (provider) => {
        const { url, attempt } = await provider.begin();
        setCookie(c, COOKIE, [attempt.verifier, attempt.state, attempt.nonce].join('.'), {
          httpOnly: true,
          sameSite: 'Lax',
          secure: publicUrl(app.settings).startsWith('https:'),
          path: COOKIE_PATH,
          maxAge: ATTEMPT_SECONDS,
        });
        return c.redirect(url);
      }),
  }),
  route({
    method: 'get',
    path: '/api/sso/callback',
    summary: 'Where the identity provider sends the browser back. It gets the cookie',
    access: 'public',
    readsRequest: true,
    returns: 'text/html',
    handle: ({ app, c }) =>
      withProvider(app, c, async (provider) => {
        const [verifier, state, nonce] = getCookie(c, COOKIE)?.split('.') ?? [];
        if (!verifier || !state || !nonce) return 'sso.expired';
        deleteCookie(c, COOKIE, { path: COOKIE_PATH });
        const { email, isVerified } = await provider.finish(new URL(c.req.url).search, { verifier, state, nonce });
        if (!email || !isVerified) return 'sso.unverified';
        const known = await app.people.byEmail(email).catch(nullIfRefused);
        const person = known && (await app.people.viewer(known.id));
        if (!person) return 'sso.stranger';
        await startSession(app, c, person);
        return c.redirect('/');
      }),
  }),
];
