import { readImportTarget } from '../src/language/intents/files.ts';
import { isRefusal } from '../src/lib/errors.ts';
import { MEGABYTE } from '../src/lib/limits.ts';
import { type FileRef, readFileBytes } from '../src/platform/files/files.ts';
import type { RecordSchema } from '../src/records/schema.ts';
import { attachmentsInput, hasSheetName, joinResults, mayHoldRows } from './kit/attachments.ts';
import { outcomeResult } from './kit/import-columns.ts';
import { defineTool, type MessageContext, type ToolContext, type ToolResult } from './kit/tool.ts';

/** What a sheet under another name would be taken for. */
const CONTAINERS = ['text/plain', 'application/zip', 'application/x-ole-storage'];
/** A larger sheet is a list, and not worth opening twice. */
const MAX_PAPER_BYTES = 2 * MEGABYTE;

const recognize = async (file: FileRef, { services, viewer }: MessageContext): Promise<RecordSchema | null> =>
  services.etl.recognize(viewer, await services.files.open(file.sha256));

/** An invoice made in a workbook has columns too. A caption that orders an import settles it. */
async function isPaper(file: FileRef, { services, viewer, text, today }: MessageContext): Promise<boolean> {
  if (file.size > MAX_PAPER_BYTES || readImportTarget(text, services.records.schemas(viewer))) return false;
  return services.reader.isPaper(await readFileBytes(services.files, file.sha256), { ...viewer, today });
}

function unmatched(file: FileRef, { services, viewer, localizer }: MessageContext): ToolResult {
  const schemas = services.records.schemas(viewer).filter(({ roles }) => roles.write.includes(viewer.role));
  const names = schemas.map(({ name }) => name).join(', ');
  const text = localizer.t('imports.noSchemaMatches', { fileName: file.name, names });
  const buttons = schemas.map(({ name, label }) => ({
    label: localizer.say(label),
    tool: 'send_template',
    input: { schema: name },
  }));
  const mappings = schemas.map(({ name, label }) => ({
    label: localizer.t('imports.mapAs', { label }),
    tool: 'map_columns',
    input: { sheet: { file, schema: name } },
  }));
  return { data: { matched: false }, card: { text, buttons: [...mappings, ...buttons] } };
}

async function preview(file: FileRef, cause: string, context: ToolContext): Promise<ToolResult> {
  const { services, viewer, localizer, text, progress } = context;
  progress(localizer.t('imports.reading', { fileName: file.name }));
  const recognized = await recognize(file, context);
  const matched = readImportTarget(text, services.records.schemas(viewer)) ?? recognized;
  if (!matched) return unmatched(file, context);

  const { id } = await services.etl.start(viewer, {
    cause,
    schema: services.records.schemaFor(viewer, matched.name, 'write'),
    fileName: file.name,
    content: await services.files.open(file.sha256),
    hints: { locale: viewer.locale },
    attended: true,
  });
  const job = await services.etl.wait(viewer, id);
  return outcomeResult(job, localizer);
}

const refused = ({ name }: FileRef, error: string): ToolResult => ({
  data: { error },
  card: { text: `${name}: ${error}` },
});

export default defineTool({
  name: 'import_sheet',
  description:
    'Matches the attached sheets to schemas by their headings and previews their import. It writes no record.',
  input: attachmentsInput,
  async claims(file, context) {
    if (!mayHoldRows(file)) return null;
    const isNamed = hasSheetName(file);
    if (!(isNamed || CONTAINERS.includes(file.mediaType)) || (await isPaper(file, context))) return null;
    return isNamed || (await recognize(file, context).catch(() => null)) ? 'likely' : null;
  },
  async run({ attachments }, context) {
    const files = context.attachments.filter((_, position) => attachments.includes(position));
    const results: ToolResult[] = [];
    for (const [position, file] of files.entries()) {
      const { data, card } = await preview(file, `${context.cause}:${position}`, context).catch((error: unknown) =>
        isRefusal(error) ? refused(file, context.localizer.say(error.phrase)) : Promise.reject(error),
      );
      const isNamed = files.length === 1 || card.text.includes(file.name);
      results.push({ data, card: { ...card, text: isNamed ? card.text : `${file.name}: ${card.text}` } });
    }
    return joinResults(results, '\n\n');
  },
});
