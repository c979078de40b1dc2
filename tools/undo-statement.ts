import { z } from 'zod';
import type { StatementImport } from '../src/bank/imports/import.ts';
import { asksToUndoStatement } from '../src/language/intents/bank.ts';
import { certain } from '../src/language/intents/intent.ts';
import { isBareUndo } from '../src/language/intents/undoing.ts';
import { ANSWER_STATEMENT } from './kit/statement-cards.ts';
import { defineTool, type MessageContext } from './kit/tool.ts';
import { askFirst } from './kit/toolbox.ts';

const RECENT_STATEMENTS = 100;

async function statementMeant(
  id: string | undefined,
  { services, viewer }: MessageContext,
): Promise<StatementImport | undefined> {
  if (id) return services.bank.statements.get(viewer, id);
  const { records } = await services.bank.statements.list(viewer, { limit: RECENT_STATEMENTS });
  return records.find(({ status }) => status === 'imported' || status === 'waiting');
}

export default defineTool({
  name: 'undo_statement',
  description: 'Takes back the import of a bank statement, by default the last one, with the matches of its lines.',
  input: z.object({ statementId: z.string().optional() }),
  role: 'accountant',
  writes: true,
  understand({ utterance, previous }) {
    const isJustIn = previous.some(({ tool }) => tool === 'import_statement' || tool === ANSWER_STATEMENT);
    return asksToUndoStatement(utterance) || (isJustIn && isBareUndo(utterance)) ? certain({}) : null;
  },
  async run({ statementId }, context) {
    const { services, viewer, localizer, pressed } = context;
    const chosen = await statementMeant(statementId, context);
    if (!chosen) return { data: { undone: false }, card: { text: localizer.t('bank.nothingToUndo') } };
    const { name } = chosen.file;
    if (chosen.status === 'imported' && !(pressed && statementId)) {
      const question = localizer.t('bank.confirmUndo', { name, account: chosen.accountName ?? '' });
      return askFirst(question, { tool: 'undo_statement', input: { statementId: chosen.id } }, context);
    }
    const { removed } = await services.bank.statements.undo(viewer, chosen.id);
    const text = chosen.periods.length
      ? localizer.t('bank.undone', { name, count: removed })
      : localizer.t('bank.nothingImported', { name });
    return { data: { statementId: chosen.id, removed }, card: { text } };
  },
});
