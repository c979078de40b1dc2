import { z } from 'zod';
import { certain } from '../src/language/intents/intent.ts';
import { asksForSchemas } from '../src/language/intents/records.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'describe_records',
  description:
    'Lists the schemas of records that the person may read, with their fields and how many records each has.',
  input: z.object({}),
  understand: ({ utterance }) => (asksForSchemas(utterance) ? certain({}) : null),
  async run(_, { services, viewer, localizer }) {
    const schemas = await Promise.all(
      services.records.schemas(viewer).map(async ({ name, label, columns }) => ({
        name,
        label: localizer.say(label),
        count: await services.records.count(viewer, name),
        fields: columns.flatMap(({ field }) => (field.api ? `${field.key}: ${field.type}` : [])),
      })),
    );
    const lead = localizer.t('records.kept');
    const text = [lead, ...schemas.map(({ label, count }) => `• ${label}: ${localizer.number(count)}`)].join('\n');
    const buttons = schemas
      .filter(({ count }) => count)
      .map(({ name, label }) => ({ label, tool: 'find_records', input: { schema: name } }));
    return { data: { schemas }, card: { text, buttons } };
  },
});
