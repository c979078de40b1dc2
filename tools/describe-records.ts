import { z } from 'zod';
import { fold } from '../src/lib/text.ts';
import { defineTool } from './kit/tool.ts';

const ASKS =
  /^(\/records|\/schemas|(what|which) (kinds? of )?(records|schemas)( do we have| are there)?|(list|show)( the)? schemas|(ada )?(data|skema) apa saja|daftar skema)[?.!]*$/;

export default defineTool({
  name: 'describe_records',
  description:
    'Lists the schemas of records that the person may read, with their fields and how many records each has.',
  input: z.object({}),
  understand: ({ text }) => (ASKS.test(fold(text).trim()) ? { certainty: 'certain', input: {} } : null),
  async run(_, { services, viewer, localizer }) {
    const schemas = await Promise.all(
      services.records.schemas(viewer).map(async ({ name, label, columns }) => ({
        name,
        label: localizer.say(label),
        count: await services.records.count(viewer, name),
        fields: columns.flatMap(({ field }) => (field.api ? `${field.key}: ${field.type}` : [])),
      })),
    );
    const lead = localizer.say({ en: 'These are the records that I keep:', id: 'Ini data yang saya simpan:' });
    const text = [lead, ...schemas.map(({ label, count }) => `• ${label}: ${localizer.number(count)}`)].join('\n');
    const buttons = schemas
      .filter(({ count }) => count)
      .map(({ name, label }) => ({ label, tool: 'find_records', input: { schema: name } }));
    return { data: { schemas }, card: { text, buttons } };
  },
});
