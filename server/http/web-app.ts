import { readFile } from 'node:fs/promises';
import { serveStatic } from '@hono/node-server/serve-static';
import type { Hono, MiddlewareHandler } from 'hono';
import { compress } from 'hono/compress';
import { ArsipError } from '../../src/lib/errors.ts';
import { packagePath } from '../../src/lib/modules.ts';
import type { Settings } from '../../src/platform/settings.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // naive-ui writes its style sheets at run time. With no other host allowed, a style can send nothing away.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
].join('; ');

/** The one page that other sites may frame. */
const WIDGET_PAGE = '/widget';
const NOT_A_PAGE = /^\/(api|app|assets|broadcasting|mcp|metrics|\.well-known)(\/|$)|^\/[^/]*\.\w+$/;

/** A program that asks for JSON or events has the wrong address, which a web page with a 200 would hide. */
const asksForData = (accept = ''): boolean =>
  /[/+]json\b|text\/event-stream/i.test(accept) && !/text\/html/i.test(accept);

function filesCached(cacheControl: string): MiddlewareHandler {
  let serve: MiddlewareHandler | undefined;
  return async (c, next) => {
    serve ??= serveStatic({ root: packagePath('dist/web') });
    const response = await serve(c, async () => {});
    if (!response) return next();
    response.headers.set('cache-control', cacheControl);
    return response;
  };
}

async function readIndex(): Promise<string> {
  return readFile(packagePath('dist/web/index.html'), 'utf8').catch(() => {
    throw ArsipError.of('unavailable', 'web.not_built');
  });
}

/** Serves the built files, and the app's one page at every path that is neither a file nor the API's. */
export function serveWebApp(api: Hono, settings: Settings): void {
  // Names under /assets hold a hash of the content.
  api.get('/assets/*', compress(), filesCached('public, max-age=31536000, immutable'));
  api.get('/:file{[\\w-]+\\.(?:js|svg|jpg|png)}', filesCached('public, max-age=3600'));
  api.get('*', async (c, next) => {
    if (NOT_A_PAGE.test(c.req.path) || asksForData(c.req.header('accept'))) return next();
    const ancestors = c.req.path === WIDGET_PAGE ? ["'self'", ...settings.ARSIP_WIDGET_ORIGINS] : ["'none'"];
    return c.html(await readIndex(), 200, {
      'content-security-policy': `${POLICY}; frame-ancestors ${ancestors.join(' ')}`,
      'referrer-policy': 'same-origin',
      'cache-control': 'no-cache',
      vary: 'accept',
    });
  });
}
