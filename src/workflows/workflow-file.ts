/** A workflow in a YAML file, whose name and description may come in several languages. */
import { z } from 'zod';
import { phraseSchema } from '../lib/phrase-schema.ts';
import { readYamlFile } from '../platform/yaml-files.ts';
import { type Workflow, type WorkflowInput, workflowInputSchema } from './workflow.ts';

const { name, description } = workflowInputSchema.shape;
const fileSchema = workflowInputSchema.extend({
  name: z.union([name, z.object({ en: name }).catchall(name)]),
  description: z.union([description, z.object({ en: description.unwrap().unwrap() }).catchall(z.string())]).optional(),
});

export interface WorkflowFile {
  /** In English, which is what is stored. */
  input: WorkflowInput;
  translations: Pick<Workflow, 'label' | 'about'>;
}

export function readWorkflowFile(path: string): WorkflowFile {
  const { name, description, ...rest } = readYamlFile(path, fileSchema);
  const inLanguages = (text: unknown) => (text && typeof text === 'object' ? phraseSchema.parse(text) : undefined);
  const [label, about] = [inLanguages(name), inLanguages(description)];
  return {
    input: workflowInputSchema.parse({ ...rest, name: label?.en ?? name, description: about?.en ?? description }),
    translations: { label, about },
  };
}

/** A translation holds until an admin rewrites the text. */
export function withTranslations(workflow: Workflow, file?: WorkflowFile): Workflow {
  const { label, about } = file?.translations ?? {};
  return {
    ...workflow,
    ...(label?.en === workflow.name && { label }),
    ...(about?.en === workflow.description && { about }),
  };
}
