import { basename } from 'node:path';
import { refusalOf } from '../../src/bank/imports/refusal.ts';
import type { StatementLayout } from '../../src/bank/statements/statement.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { newId } from '../../src/lib/ids.ts';
import { localizerFor, plural } from '../../src/lib/localizer.ts';
import { OPERATOR } from '../../src/people/person.ts';
import { keepFile } from '../../src/platform/files/incoming.ts';
import { readInputFile, withApp } from '../command.ts';
import { describeQuestion } from './check.ts';

interface Flags {
  account?: string;
  locale?: string;
  answer?: StatementLayout;
  force?: boolean;
}

export async function importStatement(path: string, { account, locale, answer: layout, force }: Flags): Promise<void> {
  const bytes = await readInputFile(path);
  await withApp(
    async ({ bank, files, people }) => {
      const sender = { ...OPERATOR, locale: locale ?? (await people.admins())[0]?.locale ?? OPERATOR.locale };
      const file = await keepFile(files, { name: basename(path), bytes });
      const { id } = await bank.statements.receive(sender, { cause: newId(), file });
      const step = await bank.statements.advance(sender, id, { account, layout, force });
      if (step.needs === 'layout')
        throw new ArsipError(
          'invalid',
          'bank.ambiguous',
          `This statement is ambiguous.\n${step.questions.map(describeQuestion).join('\n')}`,
        );
      if (step.needs === 'force')
        throw new ArsipError(
          'invalid',
          'bank.faulty',
          `${step.says.en} Nothing was imported. To import it anyway, add --force.`,
        );
      if (step.needs) throw refusalOf(step, localizerFor('en'));
      const { id: statementId, accountName, counts } = step.statement;
      if (step.assumedCurrency) console.error(`The file names no currency, so ${step.assumedCurrency} is assumed.`);
      if (counts.late) console.error(localizerFor('en').t('bank.late', { count: counts.late }));
      if (!step.isRepeat) console.error(`To take it back: arsip bank undo ${statementId}`);
      console.log(JSON.stringify({ statementId, account: accountName, ...counts }));
    },
    { ifMissing: 'create' },
  );
}

export function undoStatement(id: string): Promise<void> {
  return withApp(async ({ bank }) =>
    console.log(`Removed ${plural((await bank.statements.undo(OPERATOR, id)).removed, 'line')}.`),
  );
}
