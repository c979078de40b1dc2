import { z } from 'zod';
import { ArsipError } from '../../src/lib/errors.ts';
import { route } from '../http/route.ts';
import { APP_KEY, channelNameSchema, socketIdSchema } from '../pusher/protocol.ts';

export default [
  route({
    method: 'get',
    path: '/api/realtime',
    summary: 'What an Echo client needs: the key for `/app/KEY`, and the ids in its channel names',
    returns: z.object({ key: z.string(), userId: z.string(), departmentId: z.string() }),
    handle: async ({ viewer }) => ({ key: APP_KEY, userId: viewer.id, departmentId: viewer.departmentId }),
  }),
  route({
    method: 'post',
    path: '/broadcasting/auth',
    summary: 'Sign a subscription to a private or presence channel',
    body: z.object({ socket_id: socketIdSchema, channel_name: channelNameSchema }),
    returns: z.object({ auth: z.string(), channel_data: z.string().optional() }),
    async handle({ app, viewer, body }) {
      const grant = await app.grants.sign(viewer, body.socket_id, body.channel_name);
      // 403 as in Laravel, whether or not the channel exists.
      if (!grant) throw ArsipError.of('forbidden', 'channel.forbidden', { channel: body.channel_name });
      return grant;
    },
  }),
];
