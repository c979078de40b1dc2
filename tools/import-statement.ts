import { z } from 'zod';
import { namesStatement, readAccountCaption } from '../src/language/intents/bank.ts';
import { readImportTarget } from '../src/language/intents/files.ts';
import { isRefusal } from '../src/lib/errors.ts';
import { readFileBytes } from '../src/platform/files/files.ts';
import { writerOf } from './kit/expense-input.ts';
import { joinResults, takeStatement } from './kit/statement-cards.ts';
import { defineTool, type ToolResult } from './kit/tool.ts';

const SHEET_NAME = /\.(xlsx|xls|csv|tsv|ods)$/i;

export default defineTool({
  name: 'import_statement',
  description: "Imports the attached bank statements, and matches their lines to the office's documents.",
  input: z.object({ attachments: z.array(z.int()).min(1) }),
  writes: true,
  async claims({ name, sha256, mediaType }, { services, viewer, text }) {
    if (/^(image|audio)\/|pdf$/.test(mediaType)) return null;
    if (SHEET_NAME.test(name) && namesStatement(text)) return 'certain';
    // A caption that orders another import settles it.
    if (SHEET_NAME.test(name) && readImportTarget(text, services.records.schemas(viewer))) return null;
    return (await services.bank.reader.recognises({ name, bytes: await readFileBytes(services.files, sha256) }))
      ? 'certain'
      : null;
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
    return joinResults(results);
  },
});
