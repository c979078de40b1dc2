import { z } from 'zod';
import { viewOf } from '../src/documents/view.ts';
import { certain, certainOfEach } from '../src/language/intents/intent.ts';
import { readPaymentQuestion } from '../src/language/intents/payments.ts';
import { describePayment, documentsMentioned, invoiceMeantBy } from './kit/invoices.ts';
import { whichOne } from './kit/references.ts';
import { defineTool } from './kit/tool.ts';

const MAX_SHOWN = 10;

export default defineTool({
  name: 'show_payment',
  description: 'Tells whether one invoice is paid, what is open on it and when it is due.',
  input: z.object({ callCode: z.string().optional().describe("The call code, its end, or the invoice's own number") }),
  async understand(context) {
    const mention = readPaymentQuestion(context.utterance);
    if (!mention) return null;
    const meant = (await documentsMentioned(mention, context)).slice(0, MAX_SHOWN);
    if (meant.length) return certainOfEach(meant.map(({ id }) => ({ callCode: id })));
    return !mention.name && (mention.reference || mention.saysIt) ? certain({ callCode: mention.reference }) : null;
  },
  async run({ callCode }, context) {
    if (!callCode) throw whichOne([]);
    const document = await invoiceMeantBy(callCode, context);
    const view = viewOf(document);
    const pay = {
      label: context.localizer.t('purchases.markPaid'),
      tool: 'record_payment',
      input: { callCode: document.id },
    };
    return {
      data: view,
      card: {
        text: describePayment(document, context),
        documents: [view],
        buttons: document.payment?.open ? [pay] : [],
      },
    };
  },
});
