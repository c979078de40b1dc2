import { coalesce } from '../../src/lib/async.ts';
import { route } from '../http/route.ts';
import { eventStream } from '../http/sse.ts';
import type { LiveEvents } from '../live/live-events.ts';
import { feedNotifications, startingPlace } from '../live/notification-feed.ts';

const GATHER_DOCUMENTS_MS = 100;

export default [
  route({
    method: 'get',
    path: '/api/live',
    summary: 'Everything live for the caller, as named server-sent events',
    returns: 'text/event-stream',
    async handle(call) {
      const place = await startingPlace(call);
      return eventStream(call, (stream) => {
        const send = <Name extends keyof LiveEvents>(event: Name, data: LiveEvents[Name]): void =>
          stream.send(data, { event });
        const changed = new Set<string>();
        const sendChanged = coalesce(
          async () => {
            send('documents', { callCodes: [...changed] });
            changed.clear();
          },
          { delayMs: GATHER_DOCUMENTS_MS, onError: stream.close },
        );
        const stopListening = call.app.hub.listen(call.viewer, {
          turnProgressed: (step) => step.channel === 'web' && send('turn', step),
          uploadChanged: (upload) => send('upload', upload),
          workProgressed: (progress) => send('progress', progress),
          approvalsChanged: () => send('approvals', {}),
          jobsChanged: () => send('jobs', {}),
          mailChanged: () => send('mail', {}),
          bankChanged: () => send('bank', {}),
          documentChanged({ callCode }) {
            changed.add(callCode);
            sendChanged();
          },
        });
        stream.onClose(stopListening);
        send('ready', {});
        feedNotifications(call, stream, place);
      });
    },
  }),
];
