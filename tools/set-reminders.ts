import { z } from 'zod';
import { certain } from '../src/language/intents/intent.ts';
import { readReminderChoice } from '../src/language/intents/payments.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'set_reminders',
  description: "Turns the person's reminders of due invoices on or off.",
  input: z.object({ on: z.boolean() }),
  writes: true,
  quotesNoDocument: true,
  understand({ utterance }) {
    const choice = readReminderChoice(utterance);
    return choice && certain(choice);
  },
  async run({ on }, { services, viewer, localizer }) {
    const { choices } = services.notifications;
    const chosen = await choices.get(viewer.id);
    const others = chosen.mutedKinds.filter((kind) => kind !== 'due');
    await choices.set(viewer.id, { ...chosen, mutedKinds: on ? others : [...others, 'due'] });
    return { data: { on }, card: { text: localizer.t(on ? 'purchases.remindersOn' : 'purchases.remindersOff') } };
  },
});
