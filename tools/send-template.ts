import { z } from 'zod';
import { readTemplateRequest } from '../src/language/intents/files.ts';
import { defineTool } from './kit/tool.ts';

const NAME = 'send_template';

export default defineTool({
  name: NAME,
  description: 'Sends the empty Excel template for importing the records of a schema.',
  input: z.object({ schema: z.string().optional().describe('A name from describe_records. Without it, they choose') }),
  quotesNoDocument: true,
  understand: ({ utterance, services, viewer }) => readTemplateRequest(utterance, services.records.schemas(viewer)),
  async run(input, { services, viewer, localizer }) {
    if (!input.schema) {
      const schemas = services.records.schemas(viewer);
      const buttons = schemas.map(({ name, label }) => ({
        label: localizer.say(label),
        tool: NAME,
        input: { schema: name },
      }));
      const text = localizer.t('imports.whichTemplate');
      return { data: { schemas: schemas.map(({ name }) => name) }, card: { text, buttons } };
    }
    const schema = services.records.schemaFor(viewer, input.schema);
    const { bytes, ...named } = await services.etl.template(schema, viewer.locale);
    const text = localizer.t('imports.template', { label: schema.label });
    return { data: { file: named.name }, card: { text, files: [{ ...named, ...(await services.files.put(bytes)) }] } };
  },
});
