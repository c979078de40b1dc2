import type { Desk } from '../src/desk.ts';
import { dayIn } from '../src/lib/dates.ts';
import { isRefusal } from '../src/lib/errors.ts';
import { voiceFor } from '../src/lib/voice.ts';
import type { Task } from '../src/platform/jobs/tasks.ts';
import { update } from '../src/platform/store/records.ts';
import type { Scene } from '../tools/kit/tool.ts';
import type { Toolbox } from '../tools/kit/toolbox.ts';
import { planAttachments, planByRules } from './builtin-planner.ts';
import { claimButton } from './buttons.ts';
import { type Inbox, TURN_QUEUE } from './inbox.ts';
import { type Message, readsOwnReplies } from './message.ts';

const HISTORY_MESSAGES = 10;

type Answer = Pick<Message, 'cards' | 'calls' | 'awaiting'>;

/** Handles each conversation's messages one at a time, oldest first. */
export function createTurns({ desk, inbox, toolbox }: { desk: Desk; inbox: Inbox; toolbox: Toolbox }): Task {
  const { messages } = inbox;

  async function sceneOf(message: Message): Promise<Scene | null> {
    const viewer = await desk.people.viewer(message.personId);
    if (!viewer) return null;
    const where = { conversation: message.conversation, order: { lt: message.order } };
    const earlier = await messages.find({ where, orderBy: 'order', descending: true, limit: HISTORY_MESSAGES });
    const repliedTo = message.replyTo ? await messages.get(message.replyTo) : null;
    const shown = [...(repliedTo?.personId === viewer.id ? [repliedTo] : []), ...earlier].map(({ cards }) =>
      cards.flatMap((card) => card.documents ?? []).map(({ callCode }) => callCode),
    );
    return {
      desk,
      viewer,
      voice: voiceFor(viewer.locale),
      today: dayIn(viewer.timeZone, message.sentAt),
      text: message.text.trim(),
      attachments: message.attachments,
      focus: shown.find((callCodes) => callCodes.length) ?? [],
      repliedTo: repliedTo?.personId === viewer.id ? (shown[0] ?? []) : [],
      previous: earlier[0]?.calls ?? [],
      awaiting: earlier[0]?.awaiting ?? null,
    };
  }

  async function answer(message: Message, scene: Scene): Promise<Answer> {
    const tools = toolbox.offeredTo(desk, scene.viewer);
    const result: Answer = { cards: [], calls: [], awaiting: null };
    try {
      if (message.press) result.calls = [await claimButton(inbox, message, scene.voice)];
      else if (scene.attachments.length) result.calls = await planAttachments(tools, scene);
      else result.calls = await planByRules(tools, scene);
      for (const [position, call] of result.calls.entries()) {
        const { card, awaiting } = await toolbox.run(call, {
          ...scene,
          cause: `${message.id}:${position}`,
          pressed: message.press !== null,
          progress: (status) => inbox.announce(message, { type: 'status', status }),
          stream: (delta) => inbox.announce(message, { type: 'delta', delta }),
        });
        result.cards.push(card);
        result.awaiting = awaiting ?? null;
      }
    } catch (error) {
      if (!isRefusal(error)) throw error;
      result.cards.push({ text: error.message });
    }
    if (!result.cards.length)
      result.cards.push({ text: scene.voice.say({ en: 'I did not understand that.', id: 'Saya belum paham.' }) });
    return result;
  }

  return {
    queue: TURN_QUEUE,
    // A turn mostly waits, for a reader or a model.
    concurrency: 64,
    unfinished: async () =>
      (await messages.sum({ where: { status: 'waiting' }, groupBy: ['conversation'] })).map(({ key }) =>
        String(key[0]),
      ),
    async run(conversation) {
      const [message, next] = await messages.find({
        where: { status: 'waiting', conversation },
        orderBy: 'order',
        limit: 2,
      });
      if (!message) return;
      const scene = await sceneOf(message);
      const reply = scene && { ...(await answer(message, scene)), undelivered: !readsOwnReplies(message.channel) };
      const done = await update(messages, message.id, ({ status }) =>
        status === 'done' ? null : { ...reply, status: 'done' as const },
      );
      if (done) await inbox.dispatch(done);
      if (next) await desk.jobs.add(TURN_QUEUE, conversation);
    },
  };
}
