import type { WorkflowView } from '../../../src/workflows/workflow.ts';
import { say } from '../../kit/localizer.ts';

/** The name of a workflow or of its run, in the reader's language where there is a translation. */
export const workflowName = ({ name, label }: Pick<WorkflowView, 'name' | 'label'>): string =>
  label ? say(label) : name;
