import { compile, exactly, groupsOf, madeOf, words } from '../patterns.ts';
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
const REJECTION = compile(
  `^${said.reject}(?: (?<named>[…#.\\w-]*\\d{4})| ${patterns.common.it})?(?:[ ,]+${said.because}:? | ?[:,–—] ?| - )(?<reason>.+)$`,
  's',
);
const RESUBMISSION = exactly(`${said.resubmit}(?: ${patterns.common.it})?(?: ${said.again})*`, '[.!]*');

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

/** "reject 0012: no receipt". Without a reference it is about the card before the person. */
export function readRejection({ verbatim }: Utterance): { reference?: string; reason: string } | null {
  const { named, reason } = groupsOf(REJECTION.exec(verbatim));
  return reason
    ? { reference: named && (splitReferences(` ${named}`).references[0] ?? named), reason: reason.trim() }
    : null;
}

/** The document that "resubmit 0012" or "submit it again" means. */
export function readResubmission({ utterance, focus }: Conversation): string | undefined {
  const { references, rest } = splitReferences(utterance.request);
  const [meant, another] = references.length ? references : focus;
  return RESUBMISSION.test(rest) && !another ? meant : undefined;
}
