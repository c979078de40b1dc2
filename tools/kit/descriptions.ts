/** People also name a document of their own by describing it: "the last expense", "the Shell one", "struk Pertamina". */
import { words } from '../../src/language/span.ts';
import { splitReferences } from './references.ts';
import type { MessageContext } from './tool.ts';

const MAX_RECENT = 50;
const DESCRIPTION =
  /\b(?:the|my|that) (?<name>(?:(?!(?:the|my|of|on|for)\b)[\p{L}\p{N}&'-]+ ){1,3})(?:one|receipt|expense|invoice|entry|document)\b(?! number)|\b(?:struk|nota|pengeluaran) (?<nama>[\p{L}\p{N}&'-]+)/iu;
const LAST = /^(?:last|latest|previous|most recent|terakhir|tadi)$/i;

/** As `splitReferences`, with a description standing for each recent document that fits it. Void ones fit too. */
export async function splitMentions(context: MessageContext): Promise<ReturnType<typeof splitReferences>> {
  const { services, viewer, text, focus } = context;
  const coded = splitReferences(text);
  const described = coded.references.length ? null : DESCRIPTION.exec(text);
  if (!described) return coded;
  const name = (described.groups?.name ?? described.groups?.nama ?? '').trim();
  const { records } = await services.documents.list(viewer, { person: 'me' }, { limit: MAX_RECENT });
  const naming = words(name);
  const fitting = LAST.test(name)
    ? records.slice(0, 1)
    : records.filter(({ vendor, title }) => naming.test(`${vendor} ${title}`));
  const callCodes = fitting.map(({ id }) => id);
  const inFocus = callCodes.filter((id) => focus.includes(id));
  if (!callCodes.length) return coded;
  return { references: inFocus.length ? inFocus : callCodes, rest: text.replace(described[0], 'it') };
}
