import { z } from 'zod';
import { describeFilter } from '../src/documents/describe.ts';
import { filterSchema } from '../src/documents/filter.ts';
import { leftOutNote } from '../src/documents/spending.ts';
import { SHEET_FORMATS } from '../src/etl/writing/formats.ts';
import { readSheetRequest } from '../src/language/intents/files.ts';
import { certain } from '../src/language/intents/intent.ts';
import { filterMeantBy, recordsMeantBy } from './kit/selection.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'export_documents',
  description: 'Sends the documents or expenses that match as an Excel workbook or a CSV file, one row each.',
  input: z.object({ filter: filterSchema.default({}), format: z.enum(SHEET_FORMATS).default('xlsx') }),
  async understand(context) {
    const request = readSheetRequest(context.utterance);
    if (!request || recordsMeantBy(request.subject, context)) return null;
    return certain({ format: request.format, filter: await filterMeantBy(request.subject, context) });
  },
  async run({ filter, format }, { services, viewer, localizer, cause, progress }) {
    const count = await services.documents.count(viewer, filter);
    const described = describeFilter(
      filter,
      { localizer, catalog: services.catalog, currency: viewer.currency },
      count,
    );
    if (!count) {
      const text = localizer.t('exports.noDocuments', { described });
      return { data: { count }, card: { text } };
    }
    progress(localizer.t('exports.makingSheet'));
    const { id } = await services.etl.exportDocuments(viewer, { cause, input: { filter, format }, inChat: true });
    const files = await services.exports.finished(viewer, id);
    const { totals, leftOut } = await services.documents.spending(viewer, filter);
    const sent = localizer.t('exports.yourSheet', { described });
    const text = [sent, leftOutNote(leftOut, localizer)].filter(Boolean).join('\n');
    return { data: { exportId: id, count, totals, leftOut }, card: { text, totals, files } };
  },
});
