import type { Command } from 'commander';
import { checkStatement, parseAnswer } from '../bank/check.ts';
import { importStatement, undoStatement } from '../bank/import.ts';
import { parseLocale } from '../command.ts';

export default function addBank(program: Command): void {
  const bank = program.command('bank').description('read and import bank statements');
  bank
    .command('check <file>')
    .description('print one JSON line for each entry of a statement; nothing is stored')
    .option('--locale <locale>', 'settles dates, numbers and a currency that the file leaves open', parseLocale)
    .option('--answer <key=value>', 'answers a question about the file; may be repeated', parseAnswer)
    .action(checkStatement);
  bank
    .command('import <file>')
    .description('store the lines of a statement, and match them to the documents')
    .option('--account <name>', 'the account that it is of, which is made when it is first used')
    .option('--locale <locale>', 'settles dates and numbers that the file leaves open', parseLocale)
    .option('--answer <key=value>', 'answers a question about the file, and is remembered for the account', parseAnswer)
    .option('--force', 'imports it though it is cut off or does not add up')
    .action(importStatement);
  bank.command('undo <statementId>').description('take an import back').action(undoStatement);
}
