import { z } from 'zod';
import { newAllowanceSchema } from '../src/allowances/allowances.ts';
import { kindOfUnit } from '../src/allowances/rate.ts';
import { workingOf } from '../src/allowances/working.ts';
import { readAllowance, readMeasureCorrection } from '../src/language/intents/allowances.ts';
import { certain } from '../src/language/intents/intent.ts';
import { splitReferences } from '../src/language/intents/references.ts';
import { parseInput } from '../src/lib/input.ts';
import { correctedResult } from './kit/changes.ts';
import { filedResult } from './kit/document-cards.ts';
import { writerOf } from './kit/expense-input.ts';
import { withPolicyNotes } from './kit/filing-notes.ts';
import { documentMeantBy } from './kit/references.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'file_allowance',
  description: "Files mileage (a distance driven) or per diem (days away) at the office's rate. Give no amount.",
  input: newAllowanceSchema.extend({
    tags: z.array(z.string()).optional(),
    callCode: z.string().optional().describe('Only to correct the distance or days of a filed one'),
  }),
  writes: true,
  quotesNoDocument: true,
  async understand(context) {
    const { services, viewer, utterance, justShown } = context;
    const { references, rest } = splitReferences(utterance.verbatim);
    const measure = readMeasureCorrection(rest, writerOf(context));
    const [reference, another] = references.length ? references : justShown;
    const [document] = measure && reference && !another ? await services.documents.meantBy(viewer, reference) : [];
    if (measure && document?.allowance?.kind === kindOfUnit(measure.unit))
      return certain({ ...measure, callCode: document.id });
    return readAllowance(utterance, writerOf(context));
  },
  async draft(wanted, { services, viewer, localizer, today }) {
    const { date = today } = wanted;
    const { total, currency, allowance } = await services.allowances.price(viewer, wanted, date);
    const what = [workingOf(allowance, currency, localizer), localizer.money(total, currency), localizer.day(date)];
    return { text: localizer.t('drafts.fileIt', { what: what.join(' · ') }), label: localizer.t('drafts.file') };
  },
  async run({ callCode, ...given }, context) {
    const { services, viewer, localizer, today, cause } = context;
    const wanted = parseInput(newAllowanceSchema, given);
    if (!callCode) {
      const document = await services.allowances.file(viewer, { ...wanted, date: wanted.date ?? today, cause });
      return withPolicyNotes(filedResult(document, localizer), [document], context);
    }
    const { id } = await documentMeantBy(callCode, context);
    return correctedResult(await services.allowances.correct(viewer, id, { ...wanted, cause }), context);
  },
});
