/** Signing in through an OpenID Connect provider: the code flow with PKCE. It never makes a person. */
import * as oidc from 'openid-client';
import { z } from 'zod';
import { messageOf } from '../lib/errors.ts';
import { PATIENCE_MS } from '../platform/servers.ts';
import { publicUrl, type Settings } from '../platform/settings.ts';

export const SSO_CALLBACK = '/api/sso/callback';

/** What the browser keeps between leaving and coming back. It ties the provider's answer to that browser. */
export interface SsoAttempt {
  verifier: string;
  state: string;
  nonce: string;
}

export interface SingleSignOn {
  begin(): Promise<{ url: string; attempt: SsoAttempt }>;
  /** Throws when the provider does not answer, or does not know Arsip. */
  check(): Promise<void>;
  /** Whom the provider vouches for. `answer` is the query that it sent the browser back with. */
  finish(answer: string, attempt: SsoAttempt): Promise<{ email: string | null; isVerified: boolean }>;
}

/** The provider could not be reached, or failed, as opposed to saying no. */
export function isProviderDown(error: unknown): boolean {
  const { code, status, cause } = error as { code?: string; status?: number; cause?: { status?: number } };
  return error instanceof TypeError || code === 'OAUTH_TIMEOUT' || (status ?? cause?.status ?? 0) >= 500;
}

/** For the operator. The library's own words for a wrong secret name neither it nor a setting. */
export function ssoFailureOf(error: unknown): string {
  return refusesClient(error)
    ? 'The provider does not accept OIDC_CLIENT_ID and OIDC_CLIENT_SECRET.'
    : messageOf(error);
}

function refusesClient(error: unknown): boolean {
  const { status, error: code } = error as { status?: number; error?: string };
  return code === 'invalid_client' || (status === 401 && code !== 'invalid_grant');
}

export function openSingleSignOn(issuer: string, settings: Settings): SingleSignOn {
  const { OIDC_CLIENT_ID = '', OIDC_CLIENT_SECRET } = settings;
  const callback = (): string => publicUrl(settings) + SSO_CALLBACK;
  const options = {
    timeout: (2 * PATIENCE_MS) / 1000,
    execute: issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : [],
  };
  const discover = (auth?: oidc.ClientAuth): Promise<oidc.Configuration> =>
    oidc.discovery(new URL(issuer), OIDC_CLIENT_ID, undefined, auth, options);

  async function configured(): Promise<oidc.Configuration> {
    if (!OIDC_CLIENT_SECRET) return discover(oidc.None());
    const config = await discover(oidc.ClientSecretBasic(OIDC_CLIENT_SECRET));
    const ways = config.serverMetadata().token_endpoint_auth_methods_supported;
    return ways?.includes('client_secret_basic') === false
      ? discover(oidc.ClientSecretPost(OIDC_CLIENT_SECRET))
      : config;
  }

  return {
    async begin() {
      // Asked each time, so that nobody is sent off to a provider that is down.
      const config = await discover();
      const attempt = { verifier: oidc.randomPKCECodeVerifier(), state: oidc.randomState(), nonce: oidc.randomNonce() };
      const url = oidc.buildAuthorizationUrl(config, {
        redirect_uri: callback(),
        scope: 'openid email',
        code_challenge: await oidc.calculatePKCECodeChallenge(attempt.verifier),
        code_challenge_method: 'S256',
        state: attempt.state,
        nonce: attempt.nonce,
      });
      return { url: url.href, attempt };
    },
    async check() {
      const config = await configured().catch((error: unknown) => {
        throw new Error(`No provider was found at ${issuer} (${messageOf(error)}). Check OIDC_ISSUER.`);
      });
      // A provider looks at the client first, and only then refuses this made-up code.
      const grant = { code: 'probe', redirect_uri: callback(), code_verifier: oidc.randomPKCECodeVerifier() };
      await oidc.genericGrantRequest(config, 'authorization_code', grant).catch((error: unknown) => {
        if (refusesClient(error)) throw new Error(ssoFailureOf(error));
      });
    },
    async finish(answer, { verifier, state, nonce }) {
      const config = await configured();
      const checks = { pkceCodeVerifier: verifier, expectedState: state, expectedNonce: nonce };
      const tokens = await oidc.authorizationCodeGrant(config, new URL(callback() + answer), checks);
      const claims = tokens.claims() as oidc.IDToken;
      // Some providers give the address only when asked for it.
      const { email, email_verified } =
        'email' in claims && 'email_verified' in claims
          ? claims
          : await oidc.fetchUserInfo(config, tokens.access_token, claims.sub);
      return {
        email: z.email().safeParse(email).data?.toLowerCase() ?? null,
        isVerified: String(email_verified) === 'true',
      };
    },
  };
}
