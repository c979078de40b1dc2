import { z } from 'zod';
import { describeFilter } from '../src/documents/describe.ts';
import { filterSchema } from '../src/documents/filter.ts';
import { ASKING, filterMeantBy } from './kit/selection.ts';
import { defineTool } from './kit/tool.ts';

const FORMAT =
  /\b(?:(?:as|in|into|to|sebagai|dalam|ke|jadi) )?(?:(?:an?|one|the|my|bentuk|format|file) )?(?:pdf|zip|(?:expense )?report|laporan(?: pengeluaran)?)\b(?: (?:file|archive|up))?(?: (?:of|with|berisi)\b)?/gi;
const OPENS_WITH_FORMAT = /^(?:(?:and|as|an?|dalam) )*(?:pdf|zip|(?:expense )?report|laporan)\b/i;
/** "PDF editor $12" is an expense. */
const PRICE = /[$€£]|\brp\.? ?\d|\b(?!(?:19|20)\d\d\b)\d/i;
const FOR_ANOTHER_TOOL = /\b(?:excel|xlsx|csv|spreadsheet|template|workflow)\b/i;

export default defineTool({
  name: 'send_report',
  description:
    'Sends the documents that match as a PDF expense report, with totals and the receipts’ pictures, or as a ZIP of the original files.',
  input: z.object({ filter: filterSchema.default({}), format: z.enum(['pdf', 'zip']).default('pdf') }),
  async understand(context) {
    const { text } = context;
    const isAsked = (ASKING.test(text) || OPENS_WITH_FORMAT.test(text)) && text.search(FORMAT) >= 0;
    if (!isAsked || FOR_ANOTHER_TOOL.test(text)) return null;
    const format: 'pdf' | 'zip' = /\bzip\b/i.test(text) ? 'zip' : 'pdf';
    const words = text
      .replace(ASKING, '')
      .replace(FORMAT, ' ')
      .replace(/^and\b|\bplease\b|[.?!]+$/gi, '');
    const filter = await filterMeantBy(words, context);
    // A sales order's amount does not belong in the total of an expense report.
    const onlySpending =
      format === 'pdf' && !filter.topic && !filter.topics && !filter.callCodes && !/do[ck]umen/i.test(words);
    return {
      certainty: ASKING.test(text) || !PRICE.test(text) ? 'certain' : 'possible',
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
      const text = localizer.say({
        en: `Nothing to send: I found ${described}.`,
        id: `Tidak ada yang dikirim: ada ${described}.`,
      });
      return { data: { count }, card: { text } };
    }
    progress(localizer.say({ en: 'Making the file…', id: 'Membuat berkas…' }));
    const { id } = await services.reports[format](viewer, { cause, input: filter, inChat: true });
    const [files, totals] = await Promise.all([
      services.exports.finished(viewer, id),
      services.documents.totals(viewer, filter),
    ]);
    const text = localizer.say({
      en: `Your ${format.toUpperCase()} of ${described}.`,
      id: `${format.toUpperCase()} berisi ${described}.`,
    });
    return { data: { exportId: id, count, totals }, card: { text, totals, files } };
  },
});
