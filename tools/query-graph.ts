import { z } from 'zod';
import { certain } from '../src/language/intents/intent.ts';
import { readGraphQuestion } from '../src/language/intents/questions.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { shorten } from '../src/lib/text.ts';
import { MAX_QUERY_ROWS } from '../src/platform/graph/query-limits.ts';
import { writeCypher } from '../src/search/graph-question.ts';
import { defineTool } from './kit/tool.ts';

const ROW_CHARACTERS = 300;

function lineOf(row: Record<string, unknown>): string {
  const cells = Object.entries(row).map(
    ([name, value]) => `${name}: ${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  return `• ${shorten(cells.join(' · '), ROW_CHARACTERS)}`;
}

export default defineTool({
  name: 'query_graph',
  description:
    'Answers a free-form question about how documents, people, departments, vendors and topics are connected, when no other tool can. It knows no amounts or dates.',
  input: z.object({ question: z.string().min(1).max(2000) }),
  role: 'admin',
  available: ({ graph, llm }) => Boolean(graph.query && llm),
  understand({ utterance }) {
    const question = readGraphQuestion(utterance);
    return question ? certain({ question }) : null;
  },
  async run({ question }, { services, viewer, localizer }) {
    const query = await writeCypher(services, viewer.id, question);
    if (!query) {
      const text = localizer.t('search.graph.noQuery');
      return { data: { error: text }, card: { text } };
    }
    const showing = (answer: string): { text: string } => ({ text: `${answer}\n\nCypher: ${query}` });
    try {
      await services.search.catchUp();
      const rows = (await services.graph.query?.(query)) ?? [];
      const nothing = localizer.t('search.graph.nothing');
      const more = localizer.t('search.graph.moreRows');
      const capped = rows.length === MAX_QUERY_ROWS;
      const lines = [...rows.map(lineOf), ...(capped ? [more] : [])];
      return { data: { query, rows, capped }, card: showing(lines.join('\n') || nothing) };
    } catch (error) {
      if (!(error instanceof ArsipError)) throw error;
      const failed = localizer.t('search.graph.failed');
      return { data: { query, error: error.message }, card: showing(`${failed} ${localizer.say(error.phrase)}`) };
    }
  },
});
