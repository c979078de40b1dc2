import { basename } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { readStatement } from '../../src/bank/statements/read.ts';
import {
  type StatementLayout,
  type StatementQuestion,
  statementLayoutSchema,
} from '../../src/bank/statements/statement.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { toAmount } from '../../src/lib/money.ts';
import { parseSettings } from '../../src/platform/settings.ts';
import { loadLexicon } from '../../src/reading/rules/lexicon.ts';
import { currencyOfLocale } from '../../src/reading/rules/origin.ts';

/** Gathers the values of `--answer`. */
export function parseAnswer(text: string, earlier: StatementLayout = {}): StatementLayout {
  const [, key = '', value] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  const answer = statementLayoutSchema.strict().safeParse({ [key]: value });
  if (!answer.success) throw new InvalidArgumentError('Copy it from the question, such as dateOrder=day-first.');
  return { ...earlier, ...answer.data };
}

export function describeQuestion({ key, asks, choices }: StatementQuestion): string {
  return [asks.en, ...choices.map(({ value, label }) => `  ${label.en}: --answer "${key}=${value}"`)].join('\n');
}

export async function checkStatement(
  path: string,
  options: { locale?: string; answer?: StatementLayout },
): Promise<void> {
  const locale = options.locale && options.locale !== 'und' ? options.locale : null;
  const currency = currencyOfLocale(locale, loadLexicon(parseSettings()).places) ?? 'USD';
  const result = await readStatement({ name: basename(path), path }, { locale, currency, layout: options.answer });
  if (result.outcome === 'unclear') {
    const questions = result.questions.map(describeQuestion).join('\n');
    throw new ArsipError('invalid', 'statement.unclear', `This statement is ambiguous.\n${questions}`);
  }
  if (result.outcome !== 'read') throw new ArsipError('invalid', 'statement.unreadable', result.says);

  for (const { entries, currency } of result.statements) {
    for (const { date, minor, description, pending } of entries) {
      const amount = toAmount(minor, currency);
      console.log(JSON.stringify({ date, amount, currency, description, ...(pending && { pending }) }));
    }
  }
  if (!options.answer?.currency && result.statements.some(({ currencyAssumed }) => currencyAssumed))
    console.error(`The file names no currency, so ${currency} is assumed. To change that: --answer currency=EUR`);
  if (result.fault) throw new ArsipError('invalid', 'statement.faulty', result.fault.says);
}
