/** Lets a paper's own number, such as INV-2041, stand wherever the rules take a call code. */
import { findPaperNumbers } from '../src/language/intents/references.ts';
import { whichOne } from '../tools/kit/references.ts';
import type { MessageContext, ToolCall } from '../tools/kit/tool.ts';

/** A number in the message, and the documents that have it. */
export interface NumberedPaper {
  number: string;
  callCodes: [string, ...string[]];
}

export async function papersNamedIn({
  services,
  viewer,
  text,
  focus,
  awaiting,
}: MessageContext): Promise<NumberedPaper[]> {
  const numbers = findPaperNumbers(text, { mayBeValue: focus.length > 0 || awaiting !== null });
  const found = numbers.map(async (number): Promise<NumberedPaper[]> => {
    const all = (await services.documents.withNumber(viewer, number)).map(({ id }) => id);
    const inFocus = all.filter((id) => focus.includes(id));
    const [first, ...others] = inFocus.length ? inFocus : all;
    return first ? [{ number, callCodes: [first, ...others] }] : [];
  });
  return (await Promise.all(found)).flat();
}

export function withCallCodes(text: string, papers: NumberedPaper[]): string {
  return text.replace(/[\w/-]+/g, (word) => papers.find(({ number }) => number === word)?.callCodes[0] ?? word);
}

const isAbout = (value: unknown, callCode: string): boolean =>
  [value].flat().some((item) => typeof item === 'string' && item.replace(/:\d+$/, '') === callCode);

/**
 * The calls that were planned with call codes in place of numbers, if they are about those papers. Where a number was
 * only part of a comment or a title, it is put back.
 */
export function callsAbout(papers: NumberedPaper[], calls: ToolCall[]): ToolCall[] | null {
  const values = calls.flatMap(({ input }) => Object.values(input));
  const meant = papers.filter(({ callCodes }) => values.some((value) => isAbout(value, callCodes[0])));
  const unclear = meant.find(({ callCodes }) => callCodes.length > 1);
  if (unclear) throw whichOne(unclear.callCodes);
  const restored = (value: unknown): unknown =>
    papers.reduce(
      (text, { number, callCodes: [code] }) =>
        typeof text === 'string' && !isAbout(text, code) ? text.replaceAll(code, number) : text,
      value,
    );
  const inputOf = ({ input }: ToolCall): ToolCall['input'] =>
    Object.fromEntries(Object.entries(input).map(([name, value]) => [name, restored(value)]));
  return meant.length ? calls.map((call) => ({ ...call, input: inputOf(call) })) : null;
}
