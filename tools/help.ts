import { z } from 'zod';
import { readSmallTalk } from '../src/language/intents/small-talk.ts';
import { type Phrase, phrase } from '../src/lib/localizer.ts';
import { defineTool } from './kit/tool.ts';

const OCCASIONS = ['asked', 'greeting', 'thanks', 'dropped', 'button', 'unclear'] as const;
type Occasion = (typeof OCCASIONS)[number];

const SAYINGS: Record<Occasion, Phrase> = {
  asked: phrase('chat.help'),
  greeting: phrase('chat.greeting'),
  thanks: phrase('chat.thanks'),
  dropped: phrase('chat.declined'),
  button: phrase('chat.pressButton'),
  unclear: phrase('chat.notUnderstood'),
};

export default defineTool({
  name: 'help',
  description: 'Tells the person what Arsip can do.',
  input: z.object({ occasion: z.enum(OCCASIONS).default('asked') }),
  quotesNoDocument: true,
  understand: ({ utterance }) => readSmallTalk(utterance),
  async run({ occasion }, { localizer, awaiting }) {
    const text = localizer.say(SAYINGS[occasion]);
    // A mistyped answer leaves its question open.
    const open = occasion === 'unclear' ? awaiting : null;
    return { data: { text }, card: { text }, awaiting: open ?? undefined };
  },
});
