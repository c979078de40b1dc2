import { madeOf, words } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import type { Conversation, Understanding } from './intent.ts';
import { certainOfEach } from './intent.ts';
import { splitReferences } from './references.ts';

const MAX_SHOWN = 10;
const said = patterns.workflows;
const WAITING = words(`^/?${said.approvals}\\W*$|${said.waitingForMe}`);
const APPROVAL = words(said.approval);
const ONLY_ASKS = madeOf(`${said.approval}|${said.aroundApproval}`);
const IT = words(patterns.common.it);

export const asksForApprovals = ({ request }: Utterance): boolean => WAITING.test(request);

/** "was 0012 approved?" */
export function readApprovalQuestion({
  utterance,
  focus,
  repliedTo,
}: Conversation): Understanding<{ callCode: string }> | null {
  const { references, rest } = splitReferences(utterance.request);
  if (!APPROVAL.test(rest) || !ONLY_ASKS.test(rest)) return null;
  const meant = IT.test(rest) ? focus : repliedTo;
  return certainOfEach((references.length ? references : meant).slice(0, MAX_SHOWN).map((callCode) => ({ callCode })));
}
