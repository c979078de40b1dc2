import { isRefusal } from '../../lib/errors.ts';
import { parseInput } from '../../lib/input.ts';
import { currencySchema } from '../../lib/money.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { checkTable } from '../nodes/db-access.ts';
import { checkRecipients } from '../nodes/recipients.ts';
import { checkTool } from '../nodes/tool.ts';
import { nextRunAfter } from '../starts/cron.ts';
import { faultAt } from './forms.ts';
import type { ExecutionPlan, PlannedNode } from './plan.ts';

/** Checks what a definition names outside itself: tables, fields, currencies, tools, people and times. */
export async function checkReferences(parts: WorkflowDependencies, plan: ExecutionPlan): Promise<void> {
  for (const node of plan.nodes.values()) {
    await checkNode(parts, node).catch((error: unknown) => {
      throw isRefusal(error) ? faultAt(node, error.phrase) : error;
    });
  }
}

async function checkNode(parts: WorkflowDependencies, { type, settings, data }: PlannedNode): Promise<void> {
  if (type === 'conditional' && data.currency) parseInput(currencySchema, data.currency);
  if (type === 'trigger' && settings.cron) nextRunAfter({ cron: settings.cron, timeZone: settings.timeZone ?? 'UTC' });
  if (type === 'db_access') checkTable(parts, settings);
  if (type === 'tool') checkTool(parts, settings.tool);
  if (type === 'notify' || type === 'approval') await checkRecipients(parts, settings.to);
}
