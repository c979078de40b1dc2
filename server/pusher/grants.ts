/** Who may join which channel, and the signatures that carry that from HTTP to a socket in any process. */
import { createHmac, timingSafeEqual } from 'node:crypto';
import { subjectOfChannel } from '../../src/comments/channel.ts';
import { lazy } from '../../src/lib/async.ts';
import { newSecret, sha256 } from '../../src/lib/ids.ts';
import { OPERATOR, type Viewer } from '../../src/people/person.ts';
import { insertOnce } from '../../src/platform/store/records.ts';
import type { Services } from '../../src/services.ts';

import { APP_KEY } from './protocol.ts';

export const ADMINS_CHANNEL = 'private-admins';
export const isPresence = (channel: string): boolean => channel.startsWith('presence-');
export const isPublic = (channel: string): boolean => !/^(private|presence)-/.test(channel);

export interface Grant {
  auth: string;
  channel_data?: string;
}

export interface Grants {
  /** Null when the viewer may not join. */
  sign(viewer: Viewer, socketId: string, channel: string): Promise<Grant | null>;
  /** The person whom this grant was signed for, if they may still join. */
  verify(
    socketId: string,
    channel: string,
    grant: { auth?: string | null; channel_data?: string | null },
  ): Promise<Viewer | null>;
}

export function createGrants(services: Pick<Services, 'store' | 'people' | 'uploads' | 'comments'>): Grants {
  const { store, people, uploads, comments } = services;
  const secrets = store.collection<{ id: string; secret: string }>({ name: 'socket_secret' });
  const loadSecret = lazy(async () => (await insertOnce(secrets, { id: APP_KEY, secret: newSecret() })).secret);

  /** The one person whom a personal channel belongs to. An upload's channel takes the upload's id or its sender's. */
  async function ownerOf(channel: string): Promise<string | undefined> {
    const [, kind, id] = /^private-(user|App\.Models\.User|chat|upload-status)\.(.+)$/.exec(channel) ?? [];
    if (!id || kind !== 'upload-status') return id;
    return (await uploads.find(OPERATOR, id))?.personId ?? id;
  }

  async function mayJoin(viewer: Viewer, channel: string): Promise<boolean> {
    if (channel === ADMINS_CHANNEL) return viewer.role === 'admin';
    const thread = subjectOfChannel(channel);
    if (thread) return (await comments.findSubject(viewer, thread))?.id === thread.id;
    const departmentId = /^presence-department\.(.+)$/.exec(channel)?.[1];
    if (!departmentId) return (await ownerOf(channel)) === viewer.id;
    return viewer.role === 'admin' || [viewer.departmentId, ...viewer.managedDepartmentIds].includes(departmentId);
  }

  async function sign(viewer: Viewer, socketId: string, channel: string): Promise<Grant | null> {
    if (!(await mayJoin(viewer, channel))) return null;
    // The person is signed too, so that the socket is known to be theirs and can be closed with their access.
    const signature = createHmac('sha256', await loadSecret())
      .update(`${socketId}:${channel}:${viewer.id}`)
      .digest('hex');
    const member = isPresence(channel) && {
      channel_data: JSON.stringify({ user_id: viewer.id, user_info: memberInfo(viewer) }),
    };
    return { auth: `${APP_KEY}:${signature}`, ...member };
  }

  async function candidatesFor(channel: string, channelData: string): Promise<string[]> {
    if (channel === ADMINS_CHANNEL) return (await people.admins()).map(({ id }) => id);
    return [
      (isPresence(channel) ? /^\{"user_id":"(\w+)"/.exec(channelData)?.[1] : await ownerOf(channel)) ?? [],
    ].flat();
  }

  return {
    sign,
    async verify(socketId, channel, { auth, channel_data }) {
      for (const personId of await candidatesFor(channel, channel_data ?? '')) {
        const viewer = await people.viewer(personId);
        const expected = viewer && (await sign(viewer, socketId, channel));
        const isIntact = !expected?.channel_data || expected.channel_data === channel_data;
        if (expected && isIntact && isSame(expected.auth, auth ?? '')) return viewer;
      }
      return null;
    },
  };
}

export const memberInfo = ({ id, name, handle }: Pick<Viewer, 'id' | 'name' | 'handle'>): object => ({
  id,
  name,
  handle,
});

function isSame(expected: string, given: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(expected)), Buffer.from(sha256(given)));
}
