import { type Import, isWorking } from '../../src/etl/imports/import.ts';
import { localizerFor, phrase } from '../../src/lib/localizer.ts';
import { errorOf } from '../../src/lib/stored-error.ts';
import { route } from '../http/route.ts';
import { eventStream } from '../http/sse.ts';

interface Stage {
  summary: string;
  /** The statuses whose progress is this stage's. */
  during: string[];
  isOver(job: Import): boolean;
  succeeded(job: Import): boolean;
}

const BUFFER: Stage = {
  summary: 'How far the sheet has been read',
  during: ['buffering'],
  isOver: ({ status }) => status !== 'buffering',
  succeeded: ({ status, commit }) => status !== 'failed' || commit !== null,
};

const COMMIT: Stage = {
  summary: 'How far the commit, or its undo, has come',
  during: ['committing', 'undoing'],
  isOver: (job) => !isWorking(job) && job.status !== 'ready',
  succeeded: ({ status }) => status === 'committed' || status === 'undone',
};

const STAGES = { 'buffer-progress': BUFFER, 'commit-progress': COMMIT, progress: COMMIT };

export default Object.entries(STAGES).map(([name, stage]) =>
  route({
    method: 'get',
    path: `/api/etl/${name}/:id` as '/api/etl/progress/:id',
    summary: `${stage.summary}: {processed, total, status}, until the status is Completed or Failed`,
    returns: 'text/event-stream',
    async handle(call) {
      const { app, viewer, params } = call;
      const before = await app.etl.get(viewer, params.id);
      return eventStream(call, async (stream) => {
        const leaving = new AbortController();
        stream.onClose(() => leaving.abort());
        if (!stage.isOver(before)) stream.send({ processed: 0, total: before.total, status: 'Processing' });
        const job = await app.etl
          .wait(viewer, params.id, {
            until: stage.isOver,
            signal: leaving.signal,
            onProgress: ({ processed, total, status }) =>
              stage.during.includes(status) && stream.send({ processed, total, status: 'Processing' }),
          })
          .catch((error: unknown) => (stream.closed ? null : Promise.reject(error)));
        if (!job) return;
        const { total, counts, status } = job;
        const localizer = localizerFor(viewer.locale);
        if (stage.succeeded(job)) stream.send({ processed: total, total, status: 'Completed', counts });
        else
          stream.send({
            processed: 0,
            total,
            status: 'Failed',
            error:
              errorOf(job, localizer) ?? localizer.t('imports.ended', { status: phrase(`common.status.${status}`) }),
          });
        stream.close();
      });
    },
  }),
);
