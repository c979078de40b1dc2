// Works one run, and is killed at the worst moment of one step: its writes are made, and the run does not know yet.
import { openPlatform } from '../../../server/platform.ts';
import { parseSettings } from '../../../src/platform/settings.ts';
import { createServices } from '../../../src/services.ts';
import { RUN_QUEUE } from '../../../src/workflows/runs/run.ts';
import { contextOutsideChat, loadToolbox } from '../../../tools/kit/toolbox.ts';

const [runId, fatalStep] = process.argv.slice(2);
const { platform } = await openPlatform(parseSettings());
const toolbox = await loadToolbox();

function collection(spec) {
  const real = platform.store.collection(spec);
  if (spec.name !== 'workflow_runs') return real;
  return {
    ...real,
    replace: (run) => (run.stepsDone === Number(fatalStep) ? process.kill(process.pid, 'SIGKILL') : real.replace(run)),
  };
}

const services = createServices(
  { ...platform, store: { ...platform.store, collection } },
  {
    toolNames: () => toolbox.all.map(({ name }) => name),
    runTool: (viewer, call) =>
      toolbox.run(call, { ...contextOutsideChat(services, viewer, call.cause), pressed: true }),
  },
);
const engine = services.workflows.tasks.find(({ queue }) => queue === RUN_QUEUE);
while ((await engine.unfinished()).includes(runId)) await engine.run(runId, { isLast: false });
process.exit(1);
