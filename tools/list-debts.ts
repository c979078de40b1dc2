import { z } from 'zod';
import type { Card } from '../src/cards/card.ts';
import { OWED_STAGES, type Owed } from '../src/claims/owed.ts';
import { readOwedQuestion } from '../src/language/intents/claims.ts';
import { certain } from '../src/language/intents/intent.ts';
import type { Localizer } from '../src/lib/localizer.ts';
import { mentions } from '../src/lib/text.ts';
import { defineTool, type MessageContext } from './kit/tool.ts';

const input = z
  .object({
    mine: z.boolean().describe('Only what the person is owed'),
    person: z.string().max(200).describe('Only what is owed to the one with this name'),
  })
  .partial();

const stagesOf = (owed: Owed, localizer: Localizer): string =>
  OWED_STAGES.filter((stage) => owed[stage].length)
    .map((stage) => localizer.t(`claims.stage.${stage}`, { sum: localizer.sumOf(owed[stage]) }))
    .join(', ');

const leftOutNote = ({ rejected, barred }: Owed, { t, sumOf }: Localizer): string =>
  [
    rejected.length > 0 && t('claims.owedRejected', { sum: sumOf(rejected) }),
    barred.length > 0 && t('claims.owedBarred', { sum: sumOf(barred) }),
  ]
    .filter(Boolean)
    .join('\n');

function ownCard(owed: Owed, localizer: Localizer): Card {
  const { t } = localizer;
  const figure = owed.totals.length
    ? t('claims.youAreOwed', { sum: localizer.sumOf(owed.totals) })
    : t('claims.nothingOwed');
  return {
    text: [figure, stagesOf(owed, localizer), leftOutNote(owed, localizer)].filter(Boolean).join('\n'),
    buttons: owed.unsubmitted.length ? [{ label: t('claims.claimThem'), tool: 'make_claim', input: {} }] : [],
  };
}

async function creditorsNamed(name: string | undefined, { services, viewer }: MessageContext) {
  const debt = await services.claims.owed(viewer);
  const [named, another] = name ? debt.people.filter((person) => mentions(person.name)(name)) : [];
  return named && !another ? { ...named, people: [named] } : name && !named ? null : debt;
}

export default defineTool({
  name: 'list_debts',
  description:
    'Says how much people are owed for expenses that they paid themselves. For unpaid invoices, use list_due.',
  input,
  async understand(context) {
    const question = readOwedQuestion(context.utterance);
    if (!question) return null;
    if (question.to !== 'anyone') return certain({ mine: question.to === 'me' });
    // While no person is owed anything, the question is about invoices alone.
    return (await creditorsNamed(question.name, context))?.totals.length ? certain({ person: question.name }) : null;
  },
  async run({ mine, person }, context) {
    const { services, viewer, localizer } = context;
    const { t, money } = localizer;
    if (mine || viewer.role === 'member') {
      const { people: _, ...owed } = await services.claims.owed(viewer, viewer.id);
      return {
        data: owed,
        card: { ...ownCard(owed, localizer), totals: owed.totals.map((total) => ({ ...total, inReview: 0 })) },
      };
    }
    const debt = await creditorsNamed(person, context);
    const people = debt?.people.filter(({ totals }) => totals.length) ?? [];
    const due = person ? null : await services.purchases.due(viewer, { payment: 'open' }, 1);
    const invoices = due?.totals.map(({ open, currency }) => money(open, currency)).join(' + ');
    const lines = [
      debt && people.length ? t('claims.weOwe', { sum: localizer.sumOf(debt.totals) }) : t('claims.nobodyOwed'),
      ...people.map((one) => `${one.name}: ${localizer.sumOf(one.totals)} (${stagesOf(one, localizer)})`),
      debt && leftOutNote(debt, localizer),
      due && invoices && t('claims.openInvoices', { count: due.count, sum: invoices }),
    ];
    const buttons = [
      ...(invoices ? [{ label: t('claims.showInvoices'), tool: 'list_due', input: {} }] : []),
      { label: t('claims.allClaims'), path: '/claims' },
    ];
    return { data: debt ?? { totals: [] }, card: { text: lines.filter(Boolean).join('\n'), buttons } };
  },
});
