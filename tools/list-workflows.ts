import { z } from 'zod';
import { certain } from '../src/language/intents/intent.ts';
import { asksForWorkflows } from '../src/language/intents/workflows.ts';
import { phrase } from '../src/lib/localizer.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'list_workflows',
  description: 'Lists the workflows that the person may start, with the inputs that each needs.',
  input: z.object({}),
  understand: ({ utterance }) => (asksForWorkflows(utterance) ? certain({}) : null),
  async run(_input, { services, viewer, localizer }) {
    const workflows = await services.workflows.list(viewer);
    const lines = workflows.map(({ name, label, inputs, enabled }) =>
      [localizer.say(label ?? name), inputs.join(', '), !enabled && localizer.t('workflows.off')]
        .filter(Boolean)
        .join(' · '),
    );
    const heading = lines.length ? phrase('workflows.list') : phrase('workflows.none');
    return {
      data: workflows.map(({ id, name, description, inputs, enabled }) => ({ id, name, description, inputs, enabled })),
      card: { text: [localizer.say(heading), ...lines].join('\n') },
    };
  },
});
