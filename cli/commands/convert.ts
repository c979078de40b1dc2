import { type Command, InvalidArgumentError } from 'commander';
import type { App } from '../../server/app.ts';
import { OPERATOR } from '../../src/people/person.ts';
import { convert, planConversion } from '../../src/upkeep/definitions/convert.ts';
import { type Renaming, recall, UNFINISHED_CONVERSION } from '../../src/upkeep/definitions/definitions.ts';
import { type Decisions, describeEdits } from '../../src/upkeep/definitions/edit.ts';
import { withApp } from '../command.ts';

function addRenaming(text: string, earlier: Renaming[] = []): Renaming[] {
  const [from, to, more] = text.split('=').map((name) => name.trim());
  if (from && to && more === undefined) return [...earlier, [from, to]];
  throw new InvalidArgumentError('Write it like FIN-01=INV or assets.tag=label.');
}

/** A workflow's code and conditions are its author's own, so they are pointed out and not rewritten. */
async function pointOutWorkflows({ workflows }: App, { renames, accepted }: Decisions): Promise<void> {
  const names = [...renames.keys(), ...accepted].map((name) => name.slice(name.lastIndexOf('.') + 1));
  for (const workflow of names.length ? await workflows.list(OPERATOR) : []) {
    const text = JSON.stringify((await workflows.viewOf(OPERATOR, workflow)).definition);
    const isNamed = (name: string): boolean => new RegExp(`\\b${name.replace(/\W/g, '.')}\\b`).test(text);
    const named = names.filter(isNamed).join(', ');
    if (named) console.error(`The workflow "${workflow.name}" mentions ${named}. Check it in the editor.`);
  }
}

async function run(app: App, decisions: Decisions, apply?: boolean): Promise<void> {
  if (!apply && (await recall(app.store))?.conversion) {
    process.exitCode = 1;
    return console.error(`A conversion is not finished. ${UNFINISHED_CONVERSION}`);
  }
  const plan = await (apply ? convert : planConversion)(app, decisions);
  if (plan?.edits.length) console.log(describeEdits(plan.edits));
  await pointOutWorkflows(app, decisions);
  if (plan?.edits.some(({ step }) => !step)) {
    process.exitCode = 1;
    return console.error('Nothing was changed. Decide the open points above, then run this again.');
  }
  if (plan && !plan.edits.length && !decisions.accepted.size) return console.error('The stored data fits the YAML.');
  if (!apply) return console.error('Nothing was changed. Stop Arsip, make a backup, then run this with --apply.');
  await app.search.catchUp();
  console.error(plan ? 'Converted. Arsip can start.' : 'The conversion that was cut short is now finished.');
}

export default function addConvert(program: Command): void {
  program
    .command('convert')
    .description('show how stored data would follow edited schemas, topics and categories; --apply does it')
    .option('--rename <old=new>', 'a topic code, category, schema or SCHEMA.FIELD; may be repeated', addRenaming)
    .option('--accept <names...>', 'allow what the preview warns of for these')
    .option('--apply', 'change the data; stop Arsip first')
    .action(({ rename, accept, apply }: { rename?: Renaming[]; accept?: string[]; apply?: boolean }) =>
      withApp((app) => run(app, { renames: new Map(rename), accepted: new Set(accept) }, apply), { forRepair: true }),
    );
}
