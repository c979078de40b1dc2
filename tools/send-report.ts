import { z } from 'zod';
import { describeFilter } from '../src/documents/describe.ts';
import { filterSchema } from '../src/documents/filter.ts';
import { leftOutNote } from '../src/documents/spending.ts';
import { readReportRequest } from '../src/language/intents/files.ts';
import { filterMeantBy } from './kit/selection.ts';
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
    const filter = await filterMeantBy(subject, context);
    const onlySpending = format === 'pdf' && !filter.topic && !filter.topics && !filter.callCodes && !namesDocuments;
    return {
      certainty: request.certainty,
      input: { format, filter: onlySpending ? { ...filter, spending: true } : filter },
    };
  },
  async run({ filter, format }, { services, viewer, localizer, cause, progress }) {
    const count = await services.documents.count(viewer, filter);
    const described = describeFilter(
      filter,
      { localizer, catalog: services.catalog, currency: viewer.currency },
      count,
    );
    if (!count) {
      const text = localizer.t('exports.nothingToSend', { described });
      return { data: { count }, card: { text } };
    }
    progress(localizer.t('exports.makingFile'));
    const { id } = await services.reports[format](viewer, { cause, input: filter, inChat: true });
    const [files, { totals, leftOut }] = await Promise.all([
      services.exports.finished(viewer, id),
      services.documents.spending(viewer, filter),
    ]);
    const sent = localizer.t('exports.yourFile', { format: format.toUpperCase(), described });
    const text = [sent, leftOutNote(leftOut, localizer)].filter(Boolean).join('\n');
    return { data: { exportId: id, count, totals, leftOut }, card: { text, totals, files } };
  },
});
