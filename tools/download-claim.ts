import { readClaimRequest } from '../src/language/intents/claims.ts';
import { certain } from '../src/language/intents/intent.ts';
import { choiceOf, claimChoiceSchema, claimsMeantBy, withClaim } from './kit/claims.ts';
import { defineTool } from './kit/tool.ts';

const NAME = 'download_claim';

export default defineTool({
  name: NAME,
  description: 'Sends a claim as a PDF with its receipts.',
  input: claimChoiceSchema,
  async understand(context) {
    const request = readClaimRequest(context.utterance, 'print');
    if (!request?.namesClaim) return null;
    return !request.keywords || (await claimsMeantBy(choiceOf(request), {}, context)).fit
      ? certain(choiceOf(request))
      : null;
  },
  run: (input, context) =>
    withClaim({ tool: NAME, input }, {}, context, async ({ id, title }) => {
      const { services, viewer, localizer, cause, progress } = context;
      progress(localizer.t('exports.makingFile'));
      const started = await services.reports.claim(viewer, { cause, input: { id }, inChat: true });
      const files = await services.exports.finished(viewer, started.id);
      return { data: { exportId: started.id }, card: { text: localizer.t('claims.yourPdf', { title }), files } };
    }),
});
