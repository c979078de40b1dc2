import { z } from 'zod';
import { filterSchema } from '../src/documents/filter.ts';
import { SHEET_FORMATS } from '../src/etl/writing/formats.ts';
import { readSheetRequest } from '../src/language/intents/files.ts';
import { certain } from '../src/language/intents/intent.ts';
import { sendDocuments } from './kit/document-files.ts';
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
  run({ filter, format }, context) {
    const { services, viewer, localizer, cause } = context;
    return sendDocuments(filter, context, {
      wording: (described) => ({
        none: localizer.t('exports.noDocuments', { described }),
        making: localizer.t('exports.makingSheet'),
        sent: localizer.t('exports.yourSheet', { described }),
      }),
      start: () => services.etl.exportDocuments(viewer, { cause, input: { filter, format }, inChat: true }),
    });
  },
});
