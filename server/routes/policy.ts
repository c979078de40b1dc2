import { z } from 'zod';
import type { Viewer } from '../../src/people/person.ts';
import { policyRulesSchema, USUAL_LIMITS } from '../../src/policy/rules.ts';
import type { App } from '../app.ts';
import { route } from '../http/route.ts';

const settingsSchema = policyRulesSchema.extend({
  asksApproval: z.boolean().describe('Whether an expense above the limit is put up for approval'),
});

const policyViewSchema = settingsSchema.extend({
  usualLimits: policyRulesSchema.shape.approvalAbove.describe('They hold while `approvalAbove` is empty'),
  otherWorkflows: z
    .array(z.object({ id: z.string(), name: z.string(), isReplaced: z.boolean() }))
    .describe('They ask by rules of their own. One that `isReplaced` gives way when `asksApproval` is switched on'),
});
export type PolicyView = z.infer<typeof policyViewSchema>;

async function policyViewOf({ policy, workflows }: App, admin: Viewer): Promise<PolicyView> {
  const { isOn, others } = await workflows.ofPolicy.standing(admin);
  return { ...(await policy.rules()), asksApproval: isOn, usualLimits: USUAL_LIMITS, otherWorkflows: others };
}

export default [
  route({
    method: 'get',
    path: '/api/admin/policy',
    summary: "The office's policy for expenses",
    access: 'admin',
    returns: policyViewSchema,
    handle: ({ app, viewer }) => policyViewOf(app, viewer),
  }),
  route({
    method: 'patch',
    path: '/api/admin/policy',
    summary: "Change the office's policy. What is left out stays",
    access: 'admin',
    body: policyViewSchema.partial(),
    returns: policyViewSchema,
    async handle({ app, viewer, body: { asksApproval, ...rules } }) {
      await app.policy.change(rules);
      if (asksApproval !== undefined) await app.workflows.ofPolicy.turn(viewer, asksApproval);
      return policyViewOf(app, viewer);
    },
  }),
];
