import { z } from 'zod';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'send_problem_rows',
  description: 'Sends the invalid rows of an import as a workbook, each with what is wrong with it.',
  input: z.object({ importId: z.string() }),
  async run({ importId }, { services, viewer, localizer }) {
    const { bytes, ...named } = await services.etl.problemRows(viewer, importId);
    const text = localizer.t('imports.problemRows');
    return { data: { file: named.name }, card: { text, files: [{ ...named, ...(await services.files.put(bytes)) }] } };
  },
});
