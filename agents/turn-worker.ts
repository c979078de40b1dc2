import { isRefusal } from '../src/lib/errors.ts';
import { shouldRetry } from '../src/platform/jobs/retry.ts';
import type { Task } from '../src/platform/jobs/tasks.ts';
import { update } from '../src/platform/store/records.ts';
import type { Services } from '../src/services.ts';
import type { Toolbox } from '../tools/kit/toolbox.ts';
import { answer } from './answer.ts';
import { type Inbox, TURN_QUEUE } from './inbox.ts';
import { type Message, readsOwnReplies } from './message.ts';
import { apologyFor, beginTurn } from './turn.ts';
import { turnContextOf } from './turn-context.ts';

/** Handles each conversation's messages one at a time, oldest first. */
export function createTurns(parts: { services: Services; inbox: Inbox; toolbox: Toolbox }): Task {
  const { services, inbox } = parts;
  const { messages } = inbox;

  async function replyTo(message: Message, isLast: boolean): Promise<Partial<Message>> {
    const viewer = await services.people.viewer(message.personId);
    if (!viewer) return {};
    const turn = beginTurn(parts, {
      message,
      turnContext: await turnContextOf(services, inbox, message, viewer),
      isLast,
    });
    const transcript = await answer(turn, inbox).catch((error: unknown) => {
      if (shouldRetry(error, { isLast, outlastsOutage: true })) throw error;
      if (!isRefusal(error)) services.log.error({ err: error, messageId: message.id }, 'A turn kept failing');
      turn.say(apologyFor(error, turn.context.localizer));
      return null;
    });
    const refused = turn.steps.flatMap((step) => step.refused ?? []);
    return {
      attachments: message.attachments.map((file) =>
        refused.includes(file.sha256) ? { ...file, discarded: true } : file,
      ),
      cards: turn.steps.map(({ card }) => card),
      calls: turn.steps.flatMap(({ call }) => call ?? []),
      awaiting: turn.steps.findLast(({ awaiting }) => awaiting)?.awaiting ?? null,
      language: turn.language,
      locale: turn.context.viewer.locale,
      transcript,
      undelivered: !readsOwnReplies(message.channel),
    };
  }

  return {
    queue: TURN_QUEUE,
    // A turn mostly waits, for a reader or a model.
    concurrency: 64,
    attempts: 3,
    unfinished: async () =>
      (await messages.sum({ where: { status: 'waiting' }, groupBy: ['conversation'] })).map(({ key }) =>
        String(key[0]),
      ),
    async run(conversation, { isLast }) {
      const where = { status: 'waiting', conversation };
      const [message, next] = await messages.find({ where, orderBy: 'order', limit: 2 });
      if (!message) return;
      const reply = await replyTo(message, isLast);
      const done = await update(messages, message.id, ({ status }) =>
        status === 'done' ? null : { ...reply, status: 'done' as const },
      );
      await services.discards.soon(reply.attachments?.flatMap((file) => (file.discarded ? file.sha256 : [])) ?? []);
      if (done) await inbox.dispatch(done);
      if (next) await services.jobs.add(TURN_QUEUE, conversation);
    },
  };
}
