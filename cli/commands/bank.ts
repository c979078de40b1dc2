import type { Command } from 'commander';
import { checkStatement, parseAnswer } from '../bank/check.ts';
import { parseLocale } from '../command.ts';

export default function addBank(program: Command): void {
  const bank = program.command('bank').description('read bank statements');
  bank
    .command('check <file>')
    .description('print one JSON line for each entry of a statement; nothing is stored')
    .option('--locale <locale>', 'settles dates, numbers and a currency that the file leaves open', parseLocale)
    .option('--answer <key=value>', 'answers a question about the file; may be repeated', parseAnswer)
    .action(checkStatement);
}
