import { now } from '../../lib/dates.ts';
import { update } from '../../platform/store/records.ts';
import type { Store } from '../../platform/store/store.ts';
import { createDefinitions } from '../definition/definitions.ts';
import { workflowCollection } from '../workflow.ts';

const RELEASED_RULE = "const isNewAmount = changed.includes('total') || changed.includes('currency');";
const RULE = 'const isNewAmount = state.undecided ?? true;';

/** Format 2: the approval example and its copies get a version that also asks after a restore, or a new topic or vendor. */
export async function upgradeApprovalExample(store: Store): Promise<void> {
  const [workflows, definitions] = [store.collection(workflowCollection), createDefinitions(store)];
  for (const { id } of await workflows.find({ where: { deleted: false } })) {
    await update(workflows, id, async (workflow) => {
      const json = JSON.stringify(await definitions.read(workflow.definitionId));
      if (!json.includes(RELEASED_RULE)) return null;
      const definitionId = await definitions.keep(JSON.parse(json.replaceAll(RELEASED_RULE, RULE)));
      return { definitionId, versions: [...workflow.versions, { definitionId, authorId: null, at: now() }] };
    });
  }
}
