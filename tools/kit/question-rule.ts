/** The built-in planner's rule for questions: whether a message is one, and what it asks. */
import { referencesIn } from '../../src/documents/call-code.ts';
import { readExpenses } from '../../src/language/expenses/expenses.ts';
import type { Parsed } from '../../src/language/questions/conditions.ts';
import { type Question, questionSchema } from '../../src/search/question.ts';
import { writerOf } from './expense-input.ts';
import type { Certainty, MessageContext, Understanding } from './tool.ts';

const MAX_CHARACTERS = 500;
const MAX_FRAGMENT_WORDS = 14;
const MAX_ANSWER_WORDS = 2;
const NO_CONDITIONS = [
  'measure',
  'groupBy',
  'rank',
  'limit',
  'about',
  'words',
  'anyWords',
  'unclear',
  'spending',
  'person',
];

const COMMAND = /^\/(?:search|find|ask|cari|tanya) +/i;
const POLITE =
  '(?:(?:hi|hey|hello|ok|okay|so|and|please|pls|can you|could you|would you|halo|tolong|coba|bisa|mohon),? )*';
const ASKS_FOR_FIGURE = /\b(?:how (?:much|many|often)|berapa|brp)\b/i;
const ASKS = new RegExp(
  `^${POLITE}(?:what|what's|whats|which|who|when|where|why|how|did|do|does|have|has|is|are|was|were|any|apa(?:kah)?|ada(?:kah)?|siapa|kapan|mana|bagaimana)\\b|\\?$`,
  'i',
);
const REQUESTS = new RegExp(
  `^${POLITE}(?:show|list|find|search|look|give|get|tell|pull|count|sum|compare|break|i(?: need| want| would like|'d like)(?! to (?!see|know|find|check))|i(?:'m| am) (?:looking|searching)|(?:saya|aku) (?:mau|ingin) (?:lihat|tahu|tau|cari|cek)|tampil\\w+|lihat|cari\\w*|daftar|hitung|rekap|bandingkan|tunjukkan)\\b`,
  'i',
);
/** What other tools are asked for, in words that could also be a question's. */
const ANOTHER_TASK = new RegExp(
  `^${POLITE}(?:void|delete|remove|cancel|restore|undo|change|correct|set|approve|reject|link|merge|import|run|hapus|batalkan|ubah|ganti|setujui|tolak)\\b|^/`,
  'i',
);
const WANTS_A_FILE =
  /(?<!(?:about|mention\w*|tentang|mengenai) .*)\b(?:export|excel|xlsx|csv|pdf|spreadsheet|report|ekspor|laporan)\b/i;
const SEARCHES = /^(?:find|search|look for|cari)|\b(?:documents?|dokumen)\b/i;
const TELLS = /^(?:i|we|he|she|they|it|no|just|saya|aku|kami|paid|spent|bought|bayar|beli)\b/i;
const SAYS_PAID = /\b(?:paid|spent|bought|bayar|beli)\b/i;

const isAsked = (text: string): boolean => [ASKS, REQUESTS, ASKS_FOR_FIGURE].some((pattern) => pattern.test(text));

/** A message that does not sound like a question can be one only if it is short and answers none of Arsip's. */
function mayBeQuestion({ text, awaiting }: MessageContext): boolean {
  if (!text || text.length > MAX_CHARACTERS || ANOTHER_TASK.test(text) || referencesIn(text).length) return false;
  if (WANTS_A_FILE.test(text) && !ASKS_FOR_FIGURE.test(text)) return false;
  const length = text.split(/\s+/).length;
  return (
    isAsked(text) || (!TELLS.test(text) && length <= MAX_FRAGMENT_WORDS && !(awaiting && length <= MAX_ANSWER_WORDS))
  );
}

/** "Fuel $40 at Shell" and "total was 54.50" are full of the words of questions, and are none. */
function statesAnAmount(context: MessageContext, { question, namesDocuments }: Parsed): boolean {
  const { text } = context;
  const { over, under, atLeast, atMost, measure } = question;
  if (ASKS_FOR_FIGURE.test(text) || (question.unclear && /^(?:vendors|months|categories|people)\b/i.test(text)))
    return false;
  const isOneAmount = Boolean(atLeast && (atLeast === atMost || /\b(?:about|around|roughly|sekitar)\b/i.test(text)));
  const expenses = readExpenses(text, writerOf(context));
  if (!expenses.length) return isOneAmount && !namesDocuments && !isAsked(text);
  if (SAYS_PAID.test(text))
    return !measure || !/\b(?:total|most|top|average|by|per|terakhir|paling)\b/i.test(text) || isOneAmount;
  const hasLooseNumber = /\d/.test([question.words, question.about, question.vendor].join());
  return isOneAmount || (hasLooseNumber && !(over ?? under ?? atLeast ?? atMost));
}

/** "What is the notice period?" is for the documents only if they have something to say about it. */
async function hasFindings({ services, viewer, text }: MessageContext, about: string): Promise<boolean> {
  if (isAsked(text)) return services.search.finds(viewer, about);
  await services.search.catchUp();
  return (await services.documents.count(viewer, { words: about })) > 0;
}

async function certaintyOf(
  context: MessageContext,
  { question, namesDocuments, strangeWords }: Parsed,
): Promise<Certainty | null> {
  const { text } = context;
  const { measure, groupBy, about, words, unclear, topic } = question;
  const hasCondition = Object.keys(question).some((field) => !NO_CONDITIONS.includes(field));
  // "How many users are there?" does not count documents.
  if (measure === 'count' && !namesDocuments && !hasCondition && groupBy !== 'vendor' && groupBy) return null;
  if (!strangeWords.length && !unclear) {
    if (namesDocuments || (hasCondition && (isAsked(text) || measure))) return 'likely';
    return hasCondition || groupBy || measure ? 'possible' : null;
  }
  if (about && !SEARCHES.test(text) && (about === text || !namesDocuments)) {
    return (await hasFindings(context, about)) ? 'possible' : null;
  }
  if (namesDocuments && (ASKS_FOR_FIGURE.test(text) || (topic && (isAsked(text) || !words)))) return 'likely';
  return namesDocuments || about || (measure && (hasCondition || isAsked(text))) ? 'possible' : null;
}

export async function understandQuestion(
  context: MessageContext,
  tool: string,
): Promise<Understanding<Question> | null> {
  const { services, viewer, today, text, previous } = context;
  if (COMMAND.test(text)) {
    const { question } = await services.search.understand(viewer, text.replace(COMMAND, ''), today);
    return { certainty: 'certain', input: question };
  }
  if (!mayBeQuestion(context)) return null;

  const before = questionSchema.safeParse(previous.findLast((call) => call.tool === tool)?.input).data;
  const followUp = before && (await services.search.followUp(viewer, text, today, before));
  const parsed = followUp ?? (await services.search.understand(viewer, text, today));
  if (statesAnAmount(context, parsed)) return null;
  const isDoubtful = parsed.strangeWords.length > 0 || parsed.question.unclear;
  const certainty = followUp && !isDoubtful ? 'likely' : await certaintyOf(context, parsed);
  return certainty || followUp ? { certainty: certainty ?? 'possible', input: parsed.question } : null;
}
