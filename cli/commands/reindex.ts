import type { Command } from 'commander';
import { withApp } from '../command.ts';

export default function addReindex(program: Command): void {
  program
    .command('reindex')
    .description('build the graph and the search index again from the records')
    .action(async () => {
      await withApp(({ search }) => search.rebuild());
      console.error('The graph and the search index are rebuilt.');
    });
}
