import { ArsipError } from '../../lib/errors.ts';
import type { Localizer } from '../../lib/localizer.ts';
import type { StatementPreview } from '../statements/statement.ts';
import type { ImportStep } from './importing.ts';

/** The details of such a refusal. */
export interface StatementNeeds {
  statementId: string;
  needs: NonNullable<ImportStep['needs']>;
  accounts?: string[];
  questions?: { key: string; asks: string; choices: { value: string; label: string }[] }[];
  preview?: StatementPreview;
}

/** What a statement still needs, for a caller who cannot be asked. */
export function refusalOf(step: Exclude<ImportStep, { needs: null }>, { say }: Localizer): ArsipError {
  const facts = { statementId: step.statement.id, needs: step.needs } satisfies StatementNeeds;
  if (step.needs === 'account') {
    const { accounts } = step;
    return ArsipError.of('invalid', 'bank.which_account', { accounts: accounts.join(', ') }).with({
      ...facts,
      accounts,
    });
  }
  if (step.needs !== 'layout')
    return new ArsipError('invalid', step.needs === 'force' ? 'bank.faulty' : 'bank.unproven', step.says, facts);
  const questions = step.questions.map(({ key, asks, choices }) => ({
    key,
    asks: say(asks),
    choices: choices.map(({ value, label }) => ({ value, label: say(label) })),
  }));
  const spelt = questions.map(
    ({ key, asks, choices }) =>
      `${asks} (${choices.map(({ value, label }) => `${label}: ${key}=${value}`).join('; ')})`,
  );
  return ArsipError.of('invalid', 'bank.ambiguous', { questions: spelt.join(' ') }).with({
    ...facts,
    questions,
    preview: step.preview,
  });
}
