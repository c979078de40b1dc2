import { z } from 'zod';
import { lineDecisionSchema } from '../src/bank/deciding.ts';
import type { BankLine } from '../src/bank/line.ts';
import { answerButton, describeLine, describeStanding, MAX_LISTED } from '../src/bank/wording.ts';
import { ArsipError, isRefusal } from '../src/lib/errors.ts';
import { ANSWER_LINES, MAX_ANSWERED, understandLineAnswer } from './kit/line-rule.ts';
import { documentsMeantBy } from './kit/references.ts';
import { defineTool, type MessageContext } from './kit/tool.ts';

async function lineNumbered(number: number, { services, viewer }: MessageContext): Promise<BankLine> {
  const line = await services.bank.numbered(viewer, number);
  if (line) return line;
  throw ArsipError.of('missing', 'bank.unknown_line:number', { number: String(number) });
}

function listed(texts: string[], { localizer }: MessageContext): string[] {
  const more = texts.length - MAX_LISTED;
  return more > 0 ? [...texts.slice(0, MAX_LISTED), localizer.t('bank.more', { count: more })] : texts;
}

export default defineTool({
  name: ANSWER_LINES,
  description:
    'Answers for bank lines, by their numbers: what they pay, that there is no receipt, or that they are personal.',
  input: lineDecisionSchema.extend({ lines: z.array(z.int().min(1)).min(1).max(MAX_ANSWERED) }),
  writes: true,
  understand: understandLineAnswer,
  async draft({ lines: numbers, answer }, context) {
    const { services, viewer, localizer } = context;
    const lines = await services.bank.viewsOf(
      viewer,
      await Promise.all(numbers.map((number) => lineNumbered(number, context))),
    );
    const hint = lines.length > 1 ? [localizer.t('bank.orOne', { number: String(numbers[0]) })] : [];
    const question = localizer.t(`bank.shall.${answer}`, { count: lines.length });
    return {
      text: [
        question,
        ...listed(
          lines.map((line) => describeLine(line, localizer)),
          context,
        ),
        ...hint,
      ].join('\n'),
    };
  },
  async run({ lines: numbers, callCodes, ...decision }, context) {
    const { services, viewer, localizer } = context;
    const named = await Promise.all(numbers.map((number) => lineNumbered(number, context)));
    const codes = callCodes && (await documentsMeantBy(callCodes, context)).map(({ id }) => id);
    const [decided, refusals]: [BankLine[], string[]] = [[], []];
    for (const { id, number } of named) {
      await services.bank.decide(viewer, id, { ...decision, callCodes: codes }).then(
        (line) => decided.push(line),
        (error: unknown) =>
          isRefusal(error) && named.length > 1
            ? refusals.push(`#${number}: ${localizer.say(error.phrase)}`)
            : Promise.reject(error),
      );
    }
    const lines = await services.bank.viewsOf(viewer, decided);
    const standings = lines.map(
      (line) =>
        describeStanding(line, localizer) + (line.status === 'missing' ? `\n   ${localizer.t('bank.isOpen')}` : ''),
    );
    const undo =
      decision.answer === 'reopen' || !lines.length ? [] : [answerButton(localizer.t('common.undo'), lines, 'reopen')];
    return { data: lines, card: { text: listed([...refusals, ...standings], context).join('\n'), buttons: undo } };
  },
});
