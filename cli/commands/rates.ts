import type { Command } from 'commander';
import { plural } from '../../src/lib/localizer.ts';
import { OPERATOR } from '../../src/people/person.ts';
import { readInputFile, withApp } from '../command.ts';

export default function addRates(program: Command): void {
  program
    .command('rates')
    .description('exchange rates')
    .command('import')
    .description("import a file of the ECB's reference rates: XML, CSV or ZIP")
    .argument('<file>', 'such as eurofxref-hist.zip')
    .action(async (path: string) => {
      const bytes = await readInputFile(path);
      const { added, known, from, to } = await withApp(({ rates }) => rates.importFile(OPERATOR, bytes));
      console.log(`Rates from ${from} to ${to}: ${plural(added, 'day')} added, ${plural(known, 'day')} already in.`);
    });
}
