import { commentTextSchema } from '../src/comments/comment.ts';
import { subjectInputOf } from '../src/comments/subject.ts';
import { readComment, readQuestionTo } from '../src/language/intents/comments.ts';
import { joinPhrases } from '../src/lib/localizer.ts';
import { mentions } from '../src/lib/text.ts';
import { inputFor, subjectInput, subjectMeantBy } from './kit/threads.ts';
import { defineTool, type RuleContext } from './kit/tool.ts';

const NAME = 'add_comment';

/** "Ask Dana who was there" is a comment that mentions her. */
async function questionToColleague({ utterance, services, viewer, focus }: RuleContext) {
  const question = readQuestionTo(utterance);
  if (!question) return null;
  const { name, text, ...subject } = question;
  const named = (await services.people.list()).filter((one) => mentions(`${one.name} ${one.handle}`)(name));
  if (!named.length) return null;
  const shown = await services.documents.findMany(viewer, focus);
  const isTheirs = shown.length > 0 && shown.every(({ ownerId }) => named.some(({ id }) => id === ownerId));
  // What was shown last may have nothing to do with them, and then their claim is meant.
  return { ...(isTheirs ? {} : { claim: name }), ...subject, text: `@${name} ${text}` };
}

export default defineTool({
  name: NAME,
  description:
    "Writes the person's own words into the comments of a document or a claim, for their colleagues to read.",
  input: subjectInput.extend({ text: commentTextSchema.optional().describe('Word for word. @name mentions someone') }),
  writes: true,
  async dictated(context) {
    const comment = readComment(context.utterance) ?? (await questionToColleague(context));
    return comment && { ...(await inputFor(comment, context)), text: comment.text || undefined };
  },
  async draft({ text, ...named }, context) {
    if (!text) return null;
    const { t } = context.localizer;
    const { name } = await subjectMeantBy(named, context);
    return { text: t('comments.draft', { subject: name, text }), label: t('comments.send') };
  },
  async run({ text, ...named }, context) {
    const { services, viewer, localizer, cause } = context;
    const { t } = localizer;
    const subject = await subjectMeantBy(named, context);
    const input = subjectInputOf(subject);
    if (!text) {
      const card = { text: t('comments.prompt', { subject: subject.name }) };
      return { data: { askedForTheText: true }, card, awaiting: { tool: NAME, input } };
    }
    const { comment, told, unreached } = await services.comments.add(viewer, subject, { text, cause });
    const isAnswer = context.pressed || context.awaiting?.tool === NAME;
    if (isAnswer && subject.document) await services.workflows.approvals.explainRejection(viewer, subject.id, text);
    const sentences = [
      t('comments.added', { subject: subject.name }),
      told.length && t('comments.told', { names: joinPhrases(told, 'and') }),
      unreached.length && t('comments.unreached', { mentions: unreached.join(', ') }),
      !told.length && !unreached.length && t('comments.toldNobody'),
    ];
    return { data: { ...input, commentId: comment.id, told }, card: { text: sentences.filter(Boolean).join(' ') } };
  },
});
