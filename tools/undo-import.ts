import { z } from 'zod';
import type { Import } from '../src/etl/imports/import.ts';
import { describeCounts, describeUndo } from '../src/etl/imports/wording.ts';
import { certain } from '../src/language/intents/intent.ts';
import { asksToUndoImport, isBareUndo } from '../src/language/intents/undoing.ts';
import { errorOf } from '../src/lib/stored-error.ts';
import { defineTool, type MessageContext } from './kit/tool.ts';
import { askFirst } from './kit/toolbox.ts';

const RECENT_IMPORTS = 100;

async function importMeant(
  importId: string | undefined,
  { services, viewer }: MessageContext,
): Promise<Import | undefined> {
  if (importId) return services.etl.get(viewer, importId);
  const { records } = await services.etl.list(viewer, { limit: RECENT_IMPORTS });
  return records.find(({ personId, undoable }) => undoable && personId === viewer.id);
}

export default defineTool({
  name: 'undo_import',
  description: "Takes back a committed import, by default the person's last. Records edited since are left alone.",
  input: z.object({ importId: z.string().optional() }),
  writes: true,
  understand({ utterance, previous }) {
    const justCommitted = previous.findLast(({ tool }) => tool === 'commit_import');
    if (justCommitted && isBareUndo(utterance)) return certain(justCommitted.input);
    return asksToUndoImport(utterance) ? certain({}) : null;
  },
  async run({ importId }, context) {
    const { services, viewer, localizer, pressed } = context;
    const chosen = await importMeant(importId, context);
    if (!chosen) {
      const text = localizer.t('imports.nothingToUndo');
      return { data: { undone: false }, card: { text } };
    }
    // The button names the very import that was asked about, whichever is the last by the time it is pressed.
    if (!pressed || !importId) {
      const what = `${chosen.fileName} (${describeCounts(chosen.counts, localizer)})`;
      const question = localizer.t('imports.confirmUndo', { what });
      return askFirst(question, { tool: 'undo_import', input: { importId: chosen.id } }, context);
    }
    await services.etl.undo(viewer, importId, { attended: true });
    const job = await services.etl.wait(viewer, importId);
    return {
      data: { importId, status: job.status, kept: job.undo?.kept },
      card: { text: errorOf(job, localizer) ?? describeUndo(job, localizer) },
    };
  },
});
