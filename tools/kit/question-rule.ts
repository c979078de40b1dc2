/** The built-in planner's rule for questions: whether a message is one, and what it asks. */
import { referencesIn } from '../../src/documents/call-code.ts';
import { readExpenses } from '../../src/expenses/expenses.ts';
import type { Parsed } from '../../src/search/language/conditions.ts';
import { type Question, questionSchema } from '../../src/search/question.ts';
import type { Certainty, Scene, Understanding } from './tool.ts';
import { writerOf } from './typed.ts';

const MAX_CHARACTERS = 500;
const MAX_FRAGMENT_WORDS = 12;

const COMMAND = /^\/(?:search|find|ask|cari|tanya) +/i;
const POLITE =
  '(?:(?:hi|hey|hello|ok|okay|so|and|please|pls|can you|could you|would you|halo|tolong|coba|bisa|mohon),? )*';
const ASKS_FOR_FIGURE = /\b(?:how (?:much|many|often)|berapa|brp)\b/i;
const ASKS = new RegExp(
  `^${POLITE}(?:what|what's|whats|which|who|when|where|why|how|did|do|does|have|has|is|are|was|were|any|apa(?:kah)?|ada(?:kah)?|siapa|kapan|mana|bagaimana)\\b|\\?$`,
  'i',
);
const REQUESTS = new RegExp(
  `^${POLITE}(?:show|list|find|search|look|give|get|tell|pull|count|sum|compare|break|i (?:need|want|would like)|i'd like|tampil\\w+|lihat|cari\\w*|daftar|hitung|rekap|bandingkan|tunjukkan)\\b`,
  'i',
);
/** What other tools are asked for, in words that could also be a question's. */
const ANOTHER_TASK = new RegExp(
  `^${POLITE}(?:void|delete|remove|cancel|restore|undo|change|correct|set|approve|reject|link|merge|import|run|hapus|batalkan|ubah|ganti|setujui|tolak)\\b|\\b(?:export|excel|xlsx|csv|pdf|spreadsheet|report|ekspor|laporan)\\b`,
  'i',
);

const limitsAmount = ({ over, under, atLeast, atMost }: Question): boolean =>
  Boolean(over ?? under) || atLeast !== atMost;

/** "Paid $12 for lunch" is full of the words of questions, and is none. */
function statesExpense(scene: Scene, { question }: Parsed): boolean {
  const expenses = readExpenses(scene.text, writerOf(scene));
  if (!expenses.length || ASKS_FOR_FIGURE.test(scene.text)) return false;
  if (/\b(?:paid|spent|bought|bayar|beli)\b/i.test(scene.text))
    return (
      expenses.some(({ totals }) => totals.length) ||
      !question.measure ||
      !/\b(?:total|most|top|average)\b/i.test(scene.text)
    );
  const namesNoPrice =
    !question.atLeast && !/\d/.test(question.words ?? question.about ?? '') && !/\d/.test(question.vendor ?? '');
  return !(limitsAmount(question) && !/\b(?:about|around|roughly|sekitar)\b/i.test(scene.text)) && !namesNoPrice;
}

async function certaintyOf(
  scene: Scene,
  { question, namesDocuments, strangeWords }: Parsed,
): Promise<Certainty | null> {
  const { desk, viewer, text } = scene;
  const { measure: _, groupBy, about, words, unclear, limit: _limit, spending: _spending, ...conditions } = question;
  const isAsked = ASKS.test(text) || REQUESTS.test(text) || ASKS_FOR_FIGURE.test(text);
  const hasCondition = Object.keys(conditions).some((field) => field !== 'person');
  if (!isAsked && text.split(/\s+/).length > MAX_FRAGMENT_WORDS) return null;
  if (!strangeWords.length && !unclear) {
    if (namesDocuments || (hasCondition && (isAsked || question.measure))) return 'likely';
    return hasCondition || groupBy || question.measure ? 'possible' : null;
  }
  if (namesDocuments && (ASKS_FOR_FIGURE.test(text) || question.topic))
    return isAsked || !words ? 'likely' : 'possible';
  if (namesDocuments || (question.measure && (hasCondition || isAsked))) return 'possible';
  if (/^(?:find|search|cari)/i.test(text)) return 'possible';
  // "What is the notice period?" is a question for the documents only if they have something to say about it.
  if (about && isAsked) return (await desk.search.finds(viewer, about)) ? 'possible' : null;
  return about && hasCondition && (await desk.search.finds(viewer, about)) ? 'possible' : null;
}

export async function understandQuestion(scene: Scene, tool: string): Promise<Understanding<Question> | null> {
  const { desk, viewer, today, text, previous } = scene;
  if (COMMAND.test(text)) {
    return {
      certainty: 'certain',
      input: (await desk.search.understand(viewer, text.replace(COMMAND, ''), today)).question,
    };
  }
  if (
    !text ||
    text.length > MAX_CHARACTERS ||
    text.startsWith('/') ||
    ANOTHER_TASK.test(text) ||
    referencesIn(text).length
  )
    return null;
  if (!ASKS_FOR_FIGURE.test(text) && /^(?:i |we |just )*(?:paid|spent|bought|bayar|beli)\b[^?]*$/i.test(text))
    return null;

  const before = questionSchema.safeParse(previous.findLast((call) => call.tool === tool)?.input).data;
  const followUp = before && (await desk.search.followUp(viewer, text, today, before));
  const parsed = followUp ?? (await desk.search.understand(viewer, text, today));
  if (statesExpense(scene, parsed)) return null;
  const certainty = followUp
    ? followUp.strangeWords.length
      ? 'possible'
      : 'likely'
    : await certaintyOf(scene, parsed);
  return certainty && { certainty, input: parsed.question };
}
