import { z } from 'zod';
import { SHEET_FORMATS } from '../src/etl/writing/formats.ts';
import { readListPdfRequest, readSheetRequest } from '../src/language/intents/files.ts';
import { certain } from '../src/language/intents/intent.ts';
import { filterOf, recordChoiceSchema } from './kit/record-choice.ts';
import { recordsMeantBy } from './kit/selection.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'export_records',
  description:
    'Sends the records of a schema, such as users or the vendor directory, as an Excel workbook, a CSV file or a PDF.',
  input: recordChoiceSchema.extend({ format: z.enum([...SHEET_FORMATS, 'pdf']).default('xlsx') }),
  understand(context) {
    const request = readListPdfRequest(context.utterance) ?? readSheetRequest(context.utterance);
    const choice = request && recordsMeantBy(request.subject, context);
    return choice && certain({ ...choice, format: request.format });
  },
  async run({ format, ...choice }, { services, viewer, localizer, cause, progress }) {
    const { name: schema, label } = services.records.schemaFor(viewer, choice.schema);
    const filter = filterOf(choice);
    const count = await services.records.count(viewer, schema, filter);
    if (!count) {
      const text = localizer.t('exports.noRecords', { label });
      return { data: { count }, card: { text } };
    }
    progress(localizer.t(format === 'pdf' ? 'exports.makingFile' : 'exports.makingSheet'));
    const order = { cause, input: { ...filter, schema }, inChat: true };
    const { id } = await (format === 'pdf'
      ? services.reports.records(viewer, order)
      : services.etl.exportRecords(viewer, { ...order, input: { ...order.input, format } }));
    const text = localizer.t('exports.yourRecords', { label, count });
    return { data: { exportId: id, count }, card: { text, files: await services.exports.finished(viewer, id) } };
  },
});
