import { Script } from 'node:vm';
import { messageOf } from '../../lib/errors.ts';
import { phrase } from '../../lib/localizer.ts';
import { faultAt } from './forms.ts';
import type { ExecutionPlan } from './plan.ts';

/** Refuses code that does not parse. It is compiled here, and never run. */
export function checkSyntax({ nodes }: ExecutionPlan): void {
  for (const node of nodes.values()) {
    if (node.type !== 'custom_code') continue;
    const { code } = node.settings;
    try {
      new Script(`(async function () {${code}\n})`, { filename: 'code' });
    } catch (error) {
      const found = Number(/^code:(\d+)/.exec((error as Error).stack ?? '')?.[1] ?? 1);
      const line = Math.min(found, code.split('\n').length);
      throw faultAt(node, phrase('workflows.fault.syntax', { what: messageOf(error), line }));
    }
  }
}
