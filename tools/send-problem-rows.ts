import { z } from 'zod';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'send_problem_rows',
  description: 'Sends the invalid rows of an import as a workbook, each with what is wrong with it.',
  input: z.object({ importId: z.string() }),
  async run({ importId }, { services, viewer, localizer }) {
    const { bytes, ...named } = await services.etl.problemRows(viewer, importId);
    const text = localizer.say({
      en: 'The last column says what is wrong with each row. Fix them and send the file back.',
      id: 'Kolom terakhir menjelaskan masalah tiap baris. Perbaiki, lalu kirim kembali berkasnya.',
    });
    return { data: { file: named.name }, card: { text, files: [{ ...named, ...(await services.files.put(bytes)) }] } };
  },
});
