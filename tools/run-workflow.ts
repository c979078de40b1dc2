import { z } from 'zod';
import type { Understanding } from '../src/language/intents/intent.ts';
import {
  asksToRun,
  readInputAnswer,
  readRunRequest,
  typedValue,
  workflowsCalled,
} from '../src/language/intents/workflows.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { phrase } from '../src/lib/localizer.ts';
import { errorOf } from '../src/lib/stored-error.ts';
import { PATIENCE_MS } from '../src/workflows/limits.ts';
import { runViewOf } from '../src/workflows/runs/run.ts';
import { headlineOf, linesOf, linkTo, outputLines } from '../src/workflows/runs/wording.ts';
import { missingInputs, type State, withValue } from '../src/workflows/state.ts';
import type { Workflow } from '../src/workflows/workflow.ts';
import type { RuleContext } from './kit/tool.ts';
import { defineTool, type MessageContext } from './kit/tool.ts';

const NAME = 'run_workflow';

const inputSchema = z.object({
  workflow: z.string().describe('Its name or id'),
  inputs: z
    .array(z.object({ name: z.string(), value: z.coerce.string() }))
    .default([])
    .describe('Only the values that the person gave. They are asked for the others'),
});
type Input = z.infer<typeof inputSchema>;

export default defineTool({
  name: NAME,
  description: "Starts one of the office's workflows and tells its result. list_workflows names them and their inputs.",
  input: inputSchema,
  writes: true,
  understand: async (context) => (await understandRequest(context)) ?? understandAnswer(context),
  async confirm(input, context) {
    const workflow = await choose(input.workflow, context);
    const state = stateOf(input);
    if (missingInputs(workflow.inputs, state).length || !(await context.services.workflows.writes(workflow)))
      return null;
    const question = phrase('workflows.confirm', { name: workflow.label ?? workflow.name });
    return [context.localizer.say(question), ...linesOf(state)].join('\n');
  },
  async run(input, context) {
    const { services, viewer, localizer, cause } = context;
    const workflow = await choose(input.workflow, context);
    const state = stateOf(input);
    const missing = missingInputs(workflow.inputs, state);
    if (missing.length) {
      const text = localizer.t('workflows.needsInput', {
        name: workflow.label ?? workflow.name,
        missing: missing.join(', '),
        first: String(missing[0]),
      });
      const awaiting = { tool: NAME, input: { ...input, workflow: workflow.id } };
      return { data: { started: false, missing }, card: { text }, awaiting };
    }

    const { runs } = services.workflows;
    const { id } = await runs.start(viewer, workflow.id, { cause, origin: 'chat', state });
    const run = await runs.settled(viewer, id, { timeoutMs: PATIENCE_MS }).catch(() => runs.get(viewer, id));
    const text = [`${headlineOf(run, localizer)}.`, ...(run.error ? [errorOf(run, localizer)] : outputLines(run))].join(
      '\n',
    );
    const buttons = [{ label: localizer.t('workflows.steps'), path: linkTo(run) }];
    return { data: runViewOf(run), card: { text, buttons } };
  },
});

function stateOf({ inputs }: Input): State {
  return inputs.reduce<State>((state, { name, value }) => withValue(state, name, typedValue(value)), {});
}

async function choose(called: string, { services, viewer, localizer }: MessageContext): Promise<Workflow> {
  const all = await services.workflows.list(viewer);
  const matches = workflowsCalled(all, called);
  if (matches[0] && matches.length === 1) return matches[0];
  const names = (matches.length ? matches : all)
    .map(({ name, label }) => `“${localizer.say(label ?? name)}”`)
    .join(', ');
  throw names
    ? ArsipError.of('missing', 'workflow.unknown:among', { names })
    : ArsipError.of('missing', 'workflow.unknown:none');
}

async function understandRequest({ utterance, services, viewer }: RuleContext): Promise<Understanding<Input> | null> {
  return asksToRun(utterance) ? readRunRequest(utterance, await services.workflows.list(viewer), viewer.locale) : null;
}

async function understandAnswer(context: RuleContext): Promise<Understanding<Input> | null> {
  const { utterance, awaiting, services, viewer } = context;
  if (awaiting?.tool !== NAME) return null;
  const input = inputSchema.parse(awaiting.input);
  const [workflow] = workflowsCalled(await services.workflows.list(viewer), input.workflow);
  const answer = readInputAnswer(utterance, missingInputs(workflow?.inputs ?? [], stateOf(input)), viewer.locale);
  return answer && { certainty: answer.certainty, input: { ...input, inputs: [...input.inputs, ...answer.input] } };
}
