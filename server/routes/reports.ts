import { filterSchema } from '../../src/documents/filter.ts';
import { startedExportSchema } from '../../src/exports/export.ts';
import { newId } from '../../src/lib/ids.ts';
import { route } from '../http/route.ts';

const SUMMARIES = {
  pdf: 'Start a PDF expense report of the documents that match',
  zip: 'Start a ZIP of the originals of the documents that match',
};

export default (['pdf', 'zip'] as const).map((kind) =>
  route({
    method: 'post',
    path: `/api/export-${kind}`,
    summary: SUMMARIES[kind],
    body: filterSchema.extend({ filter: filterSchema.optional().describe('The same fields may stand here instead') }),
    status: 202,
    returns: startedExportSchema,
    async handle({ app, viewer, body: { filter, ...fields } }) {
      return { exportId: (await app.reports[kind](viewer, { cause: newId(), input: { ...fields, ...filter } })).id };
    },
  }),
);
