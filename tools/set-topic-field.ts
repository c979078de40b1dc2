import { z } from 'zod';
import { extraFieldsOf, requireField, shownExtra } from '../src/documents/extra.ts';
import { correctedResult } from './kit/changes.ts';
import { documentMeantBy } from './kit/references.ts';
import { defineTool } from './kit/tool.ts';
import { understandFieldChange } from './kit/topic-fields.ts';

export default defineTool({
  name: 'set_topic_field',
  description: "Sets a further field that this office has for a topic, such as a contract's end date.",
  input: z.object({
    callCode: z.string().describe('The call code, or its end such as 0012'),
    field: z.string().describe('Its name'),
    value: z.string().trim().min(1).max(200).optional().describe('A day as YYYY-MM-DD. Left out, the field is cleared'),
  }),
  writes: true,
  available: ({ catalog }) => catalog.fields.length > 0,
  understand: understandFieldChange,
  async draft({ callCode, field: name, value }, context) {
    const { services, localizer } = context;
    const document = await documentMeantBy(callCode, context);
    const field = requireField(extraFieldsOf(services.catalog, document), name);
    const what = `${localizer.say(field.name)} ${value ? shownExtra(field, value, localizer) : '–'}`;
    return { text: localizer.t('drafts.changeIt', { code: document.id, title: document.title, what }) };
  },
  async run({ callCode, field, value = null }, context) {
    const { services, viewer, cause } = context;
    const { id } = await documentMeantBy(callCode, context);
    const fields = { extra: { [field]: value } };
    return correctedResult(await services.documents.revise(viewer, id, { cause, fields }), context);
  },
});
