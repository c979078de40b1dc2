import { z } from 'zod';
import { BEYOND_SUBJECTS, readBeyondArsip } from '../src/language/intents/beyond.ts';
import { readSmallTalk } from '../src/language/intents/small-talk.ts';
import { type Phrase, phrase } from '../src/lib/localizer.ts';
import { defineTool } from './kit/tool.ts';

const OCCASIONS = ['asked', 'greeting', 'thanks', 'dropped', 'button', 'unclear', ...BEYOND_SUBJECTS] as const;
type Occasion = (typeof OCCASIONS)[number];

const SAYINGS: Record<Occasion, Phrase> = {
  asked: phrase('chat.help'),
  greeting: phrase('chat.greeting'),
  thanks: phrase('chat.thanks'),
  dropped: phrase('chat.declined'),
  button: phrase('chat.pressButton'),
  unclear: phrase('chat.notUnderstood'),
  bank: phrase('chat.cannot.bank'),
  payments: phrase('chat.cannot.payments'),
  budgets: phrase('chat.cannot.budgets'),
  world: phrase('chat.cannot.world'),
};

export default defineTool({
  name: 'help',
  description: 'Tells the person what Arsip can do.',
  input: z.object({ occasion: z.enum(OCCASIONS).default('asked') }),
  quotesNoDocument: true,
  understand({ utterance }) {
    const beyond = readBeyondArsip(utterance);
    return readSmallTalk(utterance) ?? (beyond && { certainty: 'possible', input: { occasion: beyond.subject } });
  },
  async run({ occasion }, { localizer, awaiting }) {
    const text = localizer.say(SAYINGS[occasion]);
    // A mistyped answer leaves its question open.
    const open = occasion === 'unclear' ? awaiting : null;
    return { data: { text }, card: { text }, awaiting: open ?? undefined };
  },
});
