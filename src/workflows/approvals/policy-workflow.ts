/** The policy asks for approval through one workflow, so that an office which has that one on is not asked twice. */
import { packagePath } from '../../lib/modules.ts';
import type { Viewer } from '../../people/person.ts';
import { update } from '../../platform/store/records.ts';
import type { Collection } from '../../platform/store/store.ts';
import type { Definitions } from '../definition/definitions.ts';
import type { Library } from '../library.ts';
import type { Workflow } from '../workflow.ts';
import { readWorkflowFile } from '../workflow-file.ts';

export const POLICY_WORKFLOW = 'large-expense-approval';

export interface PolicyWorkflow {
  standing(admin: Viewer): Promise<{
    isOn: boolean;
    /** The workflows that ask about documents by rules of their own. */
    others: { id: string; name: string; isReplaced: boolean }[];
  }>;
  /** Switched on, it gets the shipped definition as a new version, unless its own follows the policy already. */
  turn(admin: Viewer, on: boolean): Promise<void>;
}

export function createPolicyWorkflow(parts: {
  library: Library;
  definitions: Definitions;
  workflows: Collection<Workflow>;
}): PolicyWorkflow {
  const { library, definitions, workflows } = parts;

  const followsPolicy = async ({ id, definitionId }: Workflow): Promise<boolean> =>
    id === POLICY_WORKFLOW && JSON.stringify(await definitions.read(definitionId)).includes('needsApproval');

  async function asksAboutDocuments({ enabled, on, definitionId }: Workflow): Promise<boolean> {
    if (!enabled || !on.some((event) => event.startsWith('document.'))) return false;
    return [...(await definitions.plan(definitionId)).nodes.values()].some(({ type }) => type === 'approval');
  }

  const standing: PolicyWorkflow['standing'] = async (admin) => {
    const found: Awaited<ReturnType<typeof standing>> = { isOn: false, others: [] };
    for (const workflow of await library.list(admin)) {
      const { id, name } = workflow;
      if (!(await asksAboutDocuments(workflow))) continue;
      if (await followsPolicy(workflow)) found.isOn = true;
      else found.others.push({ id, name, isReplaced: id === POLICY_WORKFLOW });
    }
    return found;
  };

  return {
    standing,
    async turn(admin, enabled) {
      if ((await standing(admin)).isOn === enabled) return;
      const workflow = await update(workflows, POLICY_WORKFLOW, ({ deleted }) => (deleted ? { deleted: false } : null));
      const isFit =
        workflow && (await followsPolicy(workflow)) && (await asksAboutDocuments({ ...workflow, enabled: true }));
      const shipped = !isFit && readWorkflowFile(packagePath(`schemas/workflows/${POLICY_WORKFLOW}.yml`)).input;
      await library.change(admin, POLICY_WORKFLOW, { ...shipped, enabled });
    },
  };
}
