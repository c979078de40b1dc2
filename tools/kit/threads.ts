import { z } from 'zod';
import type { SubjectRef, ThreadSubject } from '../../src/comments/subject.ts';
import { documentSubject, subjectInputOf } from '../../src/comments/subject.ts';
import type { DocumentRecord } from '../../src/documents/document.ts';
import type { NamedSubject } from '../../src/language/intents/comments.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { claimsMeantBy } from './claims.ts';
import { documentMeantBy, whichOne } from './references.ts';
import type { MessageContext, ToolCall } from './tool.ts';

export const subjectInput = z.object({
  callCode: z.string().optional().describe("A document's call code, or its end such as 0012"),
  claimId: z.string().optional().describe('Instead, the id of a claim'),
});
type SubjectInput = z.infer<typeof subjectInput>;

export function subjectRefIn({ callCode, claimId }: ToolCall['input']): SubjectRef | null {
  if (typeof claimId === 'string') return { kind: 'claim', id: claimId };
  return typeof callCode === 'string' ? { kind: 'document', id: callCode } : null;
}

export async function subjectMeantBy(
  { callCode, claimId }: SubjectInput,
  context: MessageContext,
): Promise<ThreadSubject> {
  const { services, viewer } = context;
  if (claimId) return services.comments.subject(viewer, { kind: 'claim', id: claimId });
  if (!callCode) throw whichOne(context.focus);
  return documentSubject(await documentMeantBy(callCode, context));
}

/** The input for what the person named, or else for what the conversation is about. */
export async function inputFor({ reference, claim }: NamedSubject, context: MessageContext): Promise<SubjectInput> {
  if (reference) return { callCode: reference };
  if (claim !== undefined) {
    const [found, another] = (await claimsMeantBy({ claim }, {}, context)).claims;
    if (!found || another) throw ArsipError.of('invalid', 'comment.claim_unclear');
    return { claimId: found.id };
  }
  const { repliedTo, previous, focus } = context;
  const [last] = repliedTo.length
    ? []
    : previous.filter(({ tool, input }) => input.claimId ?? tool.includes('comment'));
  const named = last && subjectRefIn(last.input);
  if (named) return subjectInputOf(named);
  if (focus.length < 2) return { callCode: focus[0] };
  const shown = subjectOfAll(await context.services.documents.findMany(context.viewer, focus));
  return shown ? subjectInputOf(shown) : {};
}

/** The one document, or the claim that all of them are in. */
export function subjectOfAll([first, ...others]: DocumentRecord[]): SubjectRef | null {
  if (first && !others.length) return { kind: 'document', id: first.id };
  const id = first?.claimId;
  return id && others.every(({ claimId }) => claimId === id) ? { kind: 'claim', id } : null;
}
