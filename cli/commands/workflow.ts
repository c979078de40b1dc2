import type { Command } from 'commander';
import type { App } from '../../server/app.ts';
import { ArsipError, messageOf } from '../../src/lib/errors.ts';
import { newId } from '../../src/lib/ids.ts';
import { OPERATOR, type Viewer } from '../../src/people/person.ts';
import { RUN_QUEUE } from '../../src/workflows/runs/run.ts';
import { isObject, type State } from '../../src/workflows/state.ts';
import { viewerNamed, withApp } from '../command.ts';

export default function addWorkflow(program: Command): void {
  const workflow = program.command('workflow').description('list and run workflows');

  workflow
    .command('list')
    .description('list every workflow with its id and inputs')
    .action(() =>
      withApp(async ({ workflows }) => {
        for (const { id, name, enabled, inputs } of await workflows.list(OPERATOR)) {
          console.log([id, name, enabled ? 'on' : 'off', inputs.join(',')].join('\t'));
        }
      }),
    );

  workflow
    .command('run <id>')
    .description('run a workflow and print its result')
    .option('--data <json>', 'the initial state', '{}')
    .option('--as <email>', "run with this person's rights, not an admin's")
    .action((id: string, options: { data: string; as?: string }) => {
      const state = parseState(options.data);
      return withApp(async (app) => run(app, options.as ? await viewerNamed(app, options.as) : OPERATOR, id, state));
    });
}

async function run(app: App, starter: Viewer, workflowId: string, state: State): Promise<void> {
  const { runs } = app.workflows;
  const { id } = await runs.start(starter, workflowId, { cause: newId(), origin: 'cli', state });
  // A server may take the job first. Either way the store tells how it went.
  app.work((queue) => queue === RUN_QUEUE);
  const settled = await runs.settled(starter, id);
  console.log(settled.output ?? settled.state);
  if (settled.status === 'completed') return;
  if (settled.status === 'waiting')
    return console.error(`Run ${id} is waiting for approval. A server will go on with it.`);
  console.error(settled.error ?? `Run ${id} was cancelled.`);
  process.exitCode = 1;
}

function parseState(json: string): State {
  const refusal = (problem: string): ArsipError =>
    new ArsipError('malformed', 'input.invalid', `--data must be a JSON object, such as '{"price": 5}' (${problem}).`);
  let state: unknown;
  try {
    state = JSON.parse(json);
  } catch (error) {
    throw refusal(messageOf(error));
  }
  if (!isObject(state)) throw refusal('this is another kind of value');
  return state;
}
