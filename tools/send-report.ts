import { z } from 'zod';
import { filterSchema } from '../src/documents/filter.ts';
import { readListPdfRequest, readReportRequest } from '../src/language/intents/files.ts';
import { sendDocuments } from './kit/document-files.ts';
import { filterMeantBy, recordsMeantBy } from './kit/selection.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'send_report',
  description:
    'Sends the documents that match as a PDF expense report, with totals and the receipts’ pictures, or as a ZIP of the original files.',
  input: z.object({ filter: filterSchema.default({}), format: z.enum(['pdf', 'zip']).default('pdf') }),
  async understand(context) {
    const request = readReportRequest(context.utterance);
    if (!request) return null;
    const { subject, format, namesDocuments } = request.input;
    if (readListPdfRequest(context.utterance) && recordsMeantBy(subject, context)) return null;
    const filter = await filterMeantBy(subject, context);
    const onlySpending = format === 'pdf' && !filter.topic && !filter.topics && !filter.callCodes && !namesDocuments;
    return {
      certainty: request.certainty,
      input: { format, filter: onlySpending ? { ...filter, spending: true } : filter },
    };
  },
  run({ filter, format }, context) {
    const { services, viewer, localizer, cause } = context;
    return sendDocuments(filter, context, {
      wording: (described) => ({
        none: localizer.t('exports.nothingToSend', { described }),
        making: localizer.t('exports.makingFile'),
        sent: localizer.t('exports.yourFile', { format: format.toUpperCase(), described }),
      }),
      start: () => services.reports[format](viewer, { cause, input: filter, inChat: true }),
    });
  },
});
