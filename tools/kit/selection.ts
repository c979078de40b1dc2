import type { DocumentFilter } from '../../src/documents/filter.ts';
import { pointsBack } from '../../src/language/intents/files.ts';
import type { RecordQuestion } from '../../src/language/intents/records.ts';
import { readRecordSelection } from '../../src/language/intents/records.ts';
import { filterOf, questionSchema } from '../../src/search/question.ts';
import type { MessageContext } from './tool.ts';

/** The records that some words of a request choose. Null when they mean documents. */
export function recordsMeantBy(words: string, { services, viewer, previous }: MessageContext): RecordQuestion | null {
  const listed = previous.findLast(({ tool }) => tool === 'find_records');
  if (listed && pointsBack(words)) return listed.input as unknown as RecordQuestion;
  return readRecordSelection(
    words,
    services.records.schemas(viewer).filter(({ documents }) => !documents),
  );
}

/** The documents that some words of a request choose. "That" means the last answer's, else the last card's. */
export async function filterMeantBy(words: string, context: MessageContext): Promise<DocumentFilter> {
  const { services, viewer, today, previous, focus } = context;
  if (!pointsBack(words)) return (await services.search.filterFrom(viewer, words, today)).filter;
  const asked = questionSchema.safeParse(previous.findLast(({ tool }) => tool === 'ask_documents')?.input);
  if (asked.success) return filterOf(asked.data);
  return words.trim() && focus.length ? { callCodes: focus } : {};
}
