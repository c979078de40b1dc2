import type { Context } from 'hono';
import { ArsipError } from '../../src/lib/errors.ts';
import { requireRole, type Viewer } from '../../src/people/person.ts';
import type { App } from '../app.ts';

/** In whose name a message is sent: the caller's own, or for an admin that of a person named by id or address. */
export async function senderOf(app: App, c: Context, viewer: Viewer, named: string): Promise<Viewer> {
  if (['', viewer.id, viewer.email].includes(named)) return viewer;
  requireRole(viewer, 'admin');
  if (c.get('credential') === 'widget') throw ArsipError.of('forbidden', 'auth.widget_only');
  const sender = await app.people.viewer(named.includes('@') ? (await app.people.byEmail(named)).id : named);
  if (!sender) throw ArsipError.of('missing', 'person.unknown:active');
  await app.audit.record(viewer, "Send a message in another person's name", sender.email);
  return sender;
}
