import { serveStatic } from '@hono/node-server/serve-static';
import type { Hono } from 'hono';
import { packagePath } from '../../src/lib/modules.ts';
import type { Settings } from '../../src/platform/settings.ts';

export function serveWebApp(api: Hono, _settings: Settings): void {
  api.get('/', serveStatic({ root: packagePath('dist/web') }));
}
