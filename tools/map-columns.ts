import { z } from 'zod';
import { type Import, schemaOf } from '../src/etl/imports/import.ts';
import { mappableColumns, mappingSchema } from '../src/etl/imports/mappings.ts';
import { bufferGone } from '../src/etl/imports/review.ts';
import { fileRefSchema } from '../src/platform/files/files.ts';
import { findColumn } from '../src/records/schema.ts';
import { columnQuestion, fieldQuestion, outcomeResult } from './kit/import-columns.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'map_columns',
  description: "Asks which of a sheet's columns fills which field, and previews the import with the answers.",
  input: z.object({
    importId: z.string().default(''),
    sheet: z.object({ file: fileRefSchema, schema: z.string() }).optional().describe('One that has no import yet'),
    field: z.string().optional().describe('The field to ask about'),
    mapping: mappingSchema.optional(),
    spendingSign: z.enum(['positive', 'negative']).optional(),
  }),
  buttonOnly: true,
  async run({ importId, sheet, field, mapping, spendingSign }, { services, viewer, localizer, cause }) {
    const { etl, records, files } = services;
    const outcomeOf = async ({ id }: Import) => outcomeResult(await etl.wait(viewer, id), localizer);
    if (sheet) {
      const schema = records.schemaFor(viewer, sheet.schema, 'write');
      const file = { fileName: sheet.file.name, content: await files.open(sheet.file.sha256) };
      return outcomeOf(
        await etl.start(viewer, { cause, schema, ...file, hints: { locale: viewer.locale }, attended: true }),
      );
    }
    if (mapping || spendingSign)
      return outcomeOf(await etl.remap(viewer, importId, { cause, mapping: mapping ?? [], spendingSign }));

    const job = await etl.get(viewer, importId);
    if (!mappableColumns(job).length) throw bufferGone(job);
    const wanted = field && findColumn(schemaOf(job), field);
    return wanted ? columnQuestion(job, wanted, localizer) : fieldQuestion(job, localizer);
  },
});
