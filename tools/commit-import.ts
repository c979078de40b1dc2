import { z } from 'zod';
import { describeCommit, describeCounts } from '../src/etl/imports/wording.ts';
import { errorOf } from '../src/lib/stored-error.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'commit_import',
  description: 'Writes the records of a previewed import.',
  input: z.object({
    importId: z.string(),
    skipInvalid: z.boolean().default(false).describe('Import the valid records even if others are not'),
    skipFiled: z.boolean().optional().describe('Leave out the expenses that look like ones already filed'),
  }),
  writes: true,
  async confirm({ importId }, { services, viewer, localizer }) {
    const { fileName, counts } = await services.etl.wait(viewer, importId);
    const counted = describeCounts(counts, localizer);
    return localizer.t('imports.confirm', { fileName, counted });
  },
  async run({ importId, skipInvalid, skipFiled }, { services, viewer, localizer, cause, progress }) {
    await services.etl.commit(viewer, importId, { cause, skipInvalid, skipFiled, attended: true });
    progress(localizer.t('imports.importing'));
    const job = await services.etl.wait(viewer, importId);
    const buttons = [
      { label: localizer.t('common.undo'), tool: 'undo_import', input: { importId } },
      { label: localizer.t('common.open'), path: `/records/${encodeURIComponent(job.schemaName)}` },
    ];
    return {
      data: { importId, status: job.status, counts: job.counts },
      card: { text: errorOf(job, localizer) ?? describeCommit(job, localizer), buttons },
    };
  },
});
