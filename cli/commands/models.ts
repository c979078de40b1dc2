import { Presets, SingleBar } from 'cli-progress';
import { Argument, type Command } from 'commander';
import { localModelFolder, MODEL_NAMES, type ModelName, pullModel } from '../../src/platform/models/hub.ts';
import { parseSettings } from '../../src/platform/settings.ts';

async function pull(name: ModelName): Promise<void> {
  const bar = new SingleBar(
    { format: `${name} {bar} {percentage}%`, stream: process.stderr, noTTYOutput: true },
    Presets.shades_classic,
  );
  const settings = parseSettings();
  bar.start(1, 0);
  const pulling = pullModel(settings, name, ({ receivedBytes, totalBytes }) => bar.update(receivedBytes / totalBytes));
  console.log(await pulling.finally(() => bar.stop()));
}

export default function addModels(program: Command): void {
  const models = program.command('models').description('manage the optional local models');

  models
    .command('pull')
    .description('download a model from Hugging Face (HF_ENDPOINT) and print its folder')
    .addArgument(new Argument('[model]', 'both when none is named').choices(MODEL_NAMES))
    .action(async (only?: ModelName) => {
      for (const name of only ? [only] : MODEL_NAMES) await pull(name);
    });

  models
    .command('list')
    .description('show which models have been pulled')
    .action(() => {
      const settings = parseSettings();
      for (const name of MODEL_NAMES) console.log(`${name}\t${localModelFolder(settings, name) ?? 'not pulled'}`);
    });
}
