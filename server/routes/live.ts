import { turnProgressed } from '../../agents/message.ts';
import { documentChanged } from '../../src/documents/document.ts';
import { workProgressed } from '../../src/notifications/progress.ts';
import { canSee } from '../../src/people/person.ts';
import { uploadChanged } from '../../src/uploads/upload.ts';
import { route } from '../http/route.ts';
import { eventStream } from '../http/sse.ts';

export default [
  route({
    method: 'get',
    path: '/api/live',
    summary: 'Everything live for the caller, as named server-sent events',
    returns: 'text/event-stream',
    handle: async (call) =>
      eventStream(call, (stream) => {
        const { app, viewer } = call;
        const own = (event: string) => (data: { personId: string | null }) =>
          (data.personId ? data.personId === viewer.id : viewer.role === 'admin') && stream.send(data, { event });
        stream.onClose(app.events.subscribe(turnProgressed, (step) => step.channel === 'web' && own('turn')(step)));
        stream.onClose(app.events.subscribe(uploadChanged, own('upload')));
        stream.onClose(app.events.subscribe(workProgressed, own('progress')));
        stream.onClose(
          app.events.subscribe(
            documentChanged,
            (changed) =>
              canSee(viewer, changed) && stream.send({ callCodes: [changed.callCode] }, { event: 'documents' }),
          ),
        );
        stream.send({}, { event: 'ready' });
      }),
  }),
];
