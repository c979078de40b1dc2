import { z } from 'zod';
import { viewOf } from '../../src/documents/view.ts';
import { certain } from '../../src/language/intents/intent.ts';
import type { VoidingVerb } from '../../src/language/intents/undoing.ts';
import { opensWithVerb, readVoiding } from '../../src/language/intents/undoing.ts';
import type { Phrase } from '../../src/lib/localizer.ts';
import { splitMentions } from './descriptions.ts';
import { documentsMeantBy } from './references.ts';
import { filterMeantBy } from './selection.ts';
import { defineTool, type MessageContext, type Tool } from './tool.ts';

const MAX_DOCUMENTS = 200;

const input = z.object({
  callCodes: z.array(z.string()).max(MAX_DOCUMENTS).describe('Call codes, or their ends such as 0012'),
});

interface Wording {
  name: string;
  description: string;
  verb: VoidingVerb;
  voided: boolean;
  ask(count: number): Phrase;
  done(what: string): Phrase;
  reverse: { label: Phrase; tool: string };
}

/** "all Shell receipts from March": the person's own, unless the words name someone else's. */
async function allMeantBy(words: string, voided: boolean, context: MessageContext): Promise<string[]> {
  const filter = await filterMeantBy(words, context);
  const own = filter.department ? filter : { person: 'me', ...filter };
  const { records } = await context.services.documents.list(context.viewer, voided ? own : { ...own, status: 'void' }, {
    limit: MAX_DOCUMENTS,
  });
  return records.filter((document) => document.voided !== voided && !document.erased).map(({ id }) => id);
}

/** Voiding and restoring are one tool with the flag either way. */
export function defineVoiding({ name, description, verb, voided, ask, done, reverse }: Wording): Tool<typeof input> {
  return defineTool({
    name,
    description,
    input,
    writes: true,
    async understand(context) {
      const { utterance, focus } = context;
      if (!opensWithVerb(utterance, verb)) return null;
      const asked = readVoiding(await splitMentions(utterance.request, context), verb, focus.slice(0, MAX_DOCUMENTS));
      return asked && 'allOf' in asked ? certain({ callCodes: await allMeantBy(asked.allOf, voided, context) }) : asked;
    },
    async confirm({ callCodes }, context) {
      const documents = await documentsMeantBy(callCodes, context);
      if (documents.length === 1) return null;
      return [context.localizer.say(ask(documents.length)), ...documents.map(({ id }) => id)].join('\n');
    },
    async run({ callCodes }, context) {
      const { services, viewer, localizer, cause } = context;
      const views = [];
      for (const { id } of await documentsMeantBy(callCodes, context)) {
        views.push(viewOf(await services.documents.revise(viewer, id, { cause, voided })));
      }
      const codes = views.map(({ callCode }) => callCode);
      const several = localizer.t('documents.count', { count: codes.length });
      const buttons = [{ label: localizer.say(reverse.label), tool: reverse.tool, input: { callCodes: codes } }];
      return {
        data: views,
        card: { text: localizer.say(done(codes[1] ? several : String(codes))), documents: views, buttons },
      };
    },
  });
}
