import { exactly } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import { type Conversation, certain, type Understanding } from './intent.ts';
import { splitReferences } from './references.ts';

const REREAD = exactly(patterns.files.reread, '[.!]*');

/** "read 0012 again", "rescan it". It is always one document. */
export function readRereading({ utterance, focus }: Conversation): Understanding<{ callCode?: string }> | null {
  const { references, rest } = splitReferences(utterance.request);
  if (!REREAD.test(rest.replace(/\s+/g, ' '))) return null;
  const [callCode, another] = references.length ? references : focus;
  return certain({ callCode: another ? undefined : callCode });
}
