import type { Command } from 'commander';
import { restateAll } from '../../src/purchases/upkeep.ts';
import { withApp } from '../command.ts';

export default function addReindex(program: Command): void {
  program
    .command('reindex')
    .description('build the graph, the search index and the running totals again from the records')
    .action(async () => {
      await withApp(async ({ documents, search }) => {
        await restateAll(documents);
        await documents.repository.recount();
        await documents.repository.records.tallies?.remake();
        await search.rebuild();
      });
      console.error('The graph, the search index and the running totals are rebuilt.');
    });
}
