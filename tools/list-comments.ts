import { commentViewOf } from '../src/comments/comment.ts';
import { commentButton } from '../src/comments/telling.ts';
import { readThreadRequest } from '../src/language/intents/comments.ts';
import { certain } from '../src/language/intents/intent.ts';
import { dayIn } from '../src/lib/dates.ts';
import { inputFor, subjectInput, subjectMeantBy } from './kit/threads.ts';
import { defineTool } from './kit/tool.ts';

const SHOWN = 10;

export default defineTool({
  name: 'list_comments',
  description: 'Shows the latest comments on a document or a claim.',
  input: subjectInput,
  async understand(context) {
    const named = readThreadRequest(context.utterance);
    return named && certain(await inputFor(named, context));
  },
  async run(named, context) {
    const { services, viewer, localizer } = context;
    const { t, day } = localizer;
    const subject = await subjectMeantBy(named, context);
    const { records, next } = await services.comments.list(subject, { limit: SHOWN, descending: true });
    const comments = records.toReversed().map(commentViewOf);
    const heading = next
      ? t('comments.latest', { subject: subject.name, count: SHOWN })
      : t(comments.length ? 'comments.thread' : 'comments.none', { subject: subject.name });
    const lines = comments.map(({ author, text, at }) =>
      t('comments.line', { author, text, day: day(dayIn(viewer.timeZone, at)) }),
    );
    const buttons = [commentButton(subject, t('comments.write')), { label: t('common.open'), path: subject.path }];
    return { data: comments, card: { text: [heading, ...lines].join('\n'), buttons } };
  },
});
