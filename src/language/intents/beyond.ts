/** Questions and requests that Arsip can only decline: a bank balance, a transfer, a budget, the weather. */

import { words } from '../patterns.ts';
import { withoutReasons } from '../questions/asides.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';

export const BEYOND_SUBJECTS = ['bank', 'payments', 'budgets', 'world'] as const;

export interface BeyondArsip {
  subject: (typeof BEYOND_SUBJECTS)[number];
  /** The words that name it, unless the person asks about themselves. A document may hold them, as a policy does a budget. */
  sought: string | null;
}

const said = patterns.beyond;
const SUBJECTS = BEYOND_SUBJECTS.map((subject) => ({ subject, pattern: words(said.subjects[subject]) }));
const OWN_GROUND = words(said.ownGround);
const PERSONAL = words(said.personal);

export function readBeyondArsip({ request }: Utterance): BeyondArsip | null {
  if (OWN_GROUND.test(request)) return null;
  // "For my budget, what did I buy?" only gives a reason.
  const asked = withoutReasons(request);
  for (const { subject, pattern } of SUBJECTS) {
    const [named] = pattern.exec(asked) ?? [];
    if (named) return { subject, sought: PERSONAL.test(request) ? null : named };
  }
  return null;
}
