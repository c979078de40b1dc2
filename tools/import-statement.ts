import { namesStatement, readAccountCaption } from '../src/language/intents/bank.ts';
import { readImportTarget } from '../src/language/intents/files.ts';
import { isRefusal } from '../src/lib/errors.ts';
import { readFileBytes } from '../src/platform/files/files.ts';
import { attachmentsInput, hasSheetName, joinResults, mayHoldRows } from './kit/attachments.ts';
import { writerOf } from './kit/expense-input.ts';
import { takeStatement } from './kit/statement-cards.ts';
import { defineTool, type ToolResult } from './kit/tool.ts';

export default defineTool({
  name: 'import_statement',
  description: "Imports the attached bank statements, and matches their lines to the office's documents.",
  input: attachmentsInput,
  writes: true,
  async claims(file, { services, viewer, text }) {
    if (!mayHoldRows(file)) return null;
    if (hasSheetName(file) && namesStatement(text)) return 'certain';
    // A caption that orders another import settles it.
    if (hasSheetName(file) && readImportTarget(text, services.records.schemas(viewer))) return null;
    const bytes = await readFileBytes(services.files, file.sha256);
    return (await services.bank.reader.recognises({ name: file.name, bytes })) ? 'certain' : null;
  },
  async run({ attachments }, context) {
    const { localizer, text, cause, progress } = context;
    const account = readAccountCaption(text, writerOf(context)) ?? undefined;
    const results: ToolResult[] = [];
    for (const [position, file] of context.attachments.entries()) {
      if (!attachments.includes(position)) continue;
      progress(localizer.t('imports.reading', { fileName: file.name }));
      const result = await takeStatement(file, `${cause}:${position}`, account, context).catch((error: unknown) => {
        if (!isRefusal(error)) throw error;
        const refusal = localizer.say(error.phrase);
        return {
          data: { error: refusal },
          card: { text: refusal },
          refused: error.kind === 'conflict' ? [] : [file.sha256],
        };
      });
      results.push(result);
    }
    // Each asks in the same words, so a typed name answers the one right above it.
    return { ...joinResults(results, '\n\n'), awaiting: results.findLast(({ awaiting }) => awaiting)?.awaiting };
  },
});
