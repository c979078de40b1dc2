import { ArsipError } from '../lib/errors.ts';
import { idFrom } from '../lib/ids.ts';
import { fold } from '../lib/text.ts';
import { requireRole, type Viewer } from '../people/person.ts';
import { inBatches } from '../platform/store/records.ts';
import { findCategory } from '../topics/catalog.ts';
import { inOpenMonths } from './closed.ts';
import type { BankParts } from './dependencies.ts';
import type { Reconciling } from './matching/reconciling.ts';
import { type BankRule, covers, type NewRule } from './rule.ts';
import { reopened } from './transitions.ts';

export interface BankRules {
  list(viewer: Viewer): Promise<BankRule[]>;
  /** It takes the place of one for the same lines, and is applied to those that are open. `count` is all that it has taken. */
  add(viewer: Viewer, rule: NewRule): Promise<{ rule: BankRule; count: number }>;
  /** What it did stays, unless `undo` reopens those lines and voids their expenses. */
  remove(viewer: Viewer, id: string, options?: { undo?: boolean }): Promise<BankRule>;
}

export function createBankRules(parts: BankParts & { reconciling: Reconciling }): BankRules {
  const { rules, lines } = parts.repository;
  return {
    list(viewer) {
      requireRole(viewer, 'accountant');
      return rules.find();
    },
    async add(viewer, { kind, text, action, category }) {
      requireRole(viewer, 'accountant');
      const named = action === 'file' && category ? (findCategory(parts.catalog, category)?.name.en ?? category) : null;
      const id = idFrom('rule', kind ?? '', fold(text ?? ''));
      const rule = { id, kind: kind ?? null, text: text ?? null, action, category: named, authorId: viewer.id };
      await rules.putMany([rule]);
      for await (const batch of inBatches(lines, { where: { isOpen: true }, orderBy: 'date' }))
        await lines.replaceMany(
          batch.filter((line) => covers(rule, line)).map((line) => ({ ...line, unmatched: true })),
        );
      await parts.reconciling.catchUp();
      parts.repository.announce();
      return { rule, count: await lines.count({ ruleId: id }) };
    },
    async remove(viewer, id, { undo = false } = {}) {
      requireRole(viewer, 'accountant');
      const rule = await rules.get(id);
      if (!rule) throw ArsipError.of('missing', 'bank.unknown_rule');
      await rules.remove({ id });
      const taken = undo ? await inOpenMonths(parts, await lines.find({ where: { ruleId: id } })) : [];
      await lines.replaceMany(taken.map((line) => ({ ...line, ...reopened(line) })));
      await parts.reconciling.catchUp();
      parts.repository.announce();
      return rule;
    },
  };
}
