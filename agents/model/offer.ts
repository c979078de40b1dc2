/** Which tools a request tells the model of. All of them would not fit the context of a local server. */
import type { JSONSchema7 } from 'ai';
import { z } from 'zod';
import { shorten } from '../../src/lib/text.ts';
import type { Tool } from '../../tools/kit/tool.ts';
import { standsAlone } from '../../tools/kit/toolbox.ts';
import type { Turn } from '../turn.ts';

/** Instructions and tools together: about half of 4,096 tokens, which leaves the rest to the conversation. */
const PROMPT_CHARACTERS = 8000;
/** After a card, a message may also be about that, so there is room for the tools that change and show it. */
const AFTER_CARD_CHARACTERS = 9500;
/** What a request puts around each declaration. */
const WRAPPING_CHARACTERS = 60;
const MAX_NAMES_CHARACTERS = 700;
/** The toolbox checks these. Local servers turn a schema into a grammar, and fail or crash on a `pattern`. */
const UNSENT = ['pattern', 'minLength', 'maxLength', 'minItems', 'maxItems', 'minimum', 'maximum'] as const;

/** Inputs that are not worth their room: a button or the gate fills them in, or another tool has them. */
const UNOFFERED: Record<string, string[]> = {
  record_expense: ['asNew', 'tags', 'note'],
  correct_document: ['paidWith', 'tags', 'note'],
};

/** These come first whenever they are on offer, so that one prompt starts as the last one did. */
const EVERYDAY = ['record_expense', 'ask_documents', 'correct_document', 'undo', 'show_document'];

export const MORE_TOOLS = 'more_tools';
const moreToolsInput = z.object({ names: z.array(z.string()).optional() });

export interface Declaration {
  name: string;
  description: string;
  parameters: JSONSchema7;
}

function declarationOf(
  { name, description, input }: Pick<Tool, 'name' | 'description' | 'input'>,
  unused: string[] = [],
): Declaration {
  const { $schema: _, ...schema } = z.toJSONSchema(input, {
    io: 'input',
    target: 'draft-7',
    unrepresentable: 'any',
    override({ jsonSchema }) {
      for (const keyword of UNSENT) delete jsonSchema[keyword];
      for (const property of unused) delete jsonSchema.properties?.[property];
    },
  });
  for (const field of UNOFFERED[name] ?? []) delete schema.properties?.[field];
  return { name, description, parameters: { ...schema, type: 'object' } as JSONSchema7 };
}

function moreTools(others: Tool[]): Declaration {
  const names = shorten(others.map(({ name }) => name).join(', '), MAX_NAMES_CHARACTERS);
  const description = `Gives you the tools that you name. With no names, describes them all. There are: ${names}`;
  return declarationOf({ name: MORE_TOOLS, description, input: moreToolsInput });
}

const sizeOf = (part: Declaration | string): number => JSON.stringify(part).length + WRAPPING_CHARACTERS;

/** The tools that the message may need besides the rules' own choice, the likeliest first. */
function likelyNames({ context: { awaiting, focus, previous } }: Turn): string[] {
  const [beforeAsking, afterAsking] = focus.length ? [['correct_document'], ['undo', 'show_document']] : [[], []];
  const recent = previous.map(({ tool }) => tool);
  return [awaiting?.tool ?? [], 'record_expense', beforeAsking, 'ask_documents', recent, afterAsking].flat();
}

/** The `needed` tools, as many likely ones as fit beside the instructions, and a way to ask for the rest. */
export function offerFor(turn: Turn, instructions: string, needed: string[]): Declaration[] {
  const tools = turn.tools.filter(standsAlone);
  const offered: Declaration[] = [];
  const unused = turn.context.services.catalog.fields.length ? [] : ['extra'];
  const limit = turn.context.focus.length ? AFTER_CARD_CHARACTERS : PROMPT_CHARACTERS;
  let room = limit - sizeOf(instructions) - sizeOf(moreTools(tools));
  for (const name of new Set([...needed, ...likelyNames(turn)])) {
    const tool = tools.find((each) => each.name === name);
    const declaration = tool && declarationOf(tool, unused);
    if (!declaration || (sizeOf(declaration) > room && !needed.includes(name))) continue;
    offered.push(declaration);
    room -= sizeOf(declaration);
  }
  const placeOf = ({ name }: Declaration): number => [...EVERYDAY, name].indexOf(name);
  offered.sort((a, b) => placeOf(a) - placeOf(b));
  return [...offered, moreTools(tools.filter((tool) => !offered.some(({ name }) => name === tool.name)))];
}

/** The tools that a call asks for. One that names a tool which was not on offer asks for that. */
export function namesWantedBy(tool: string, input: unknown): string[] {
  return tool === MORE_TOOLS ? (moreToolsInput.safeParse(input).data?.names ?? []) : [tool];
}

/** What `more_tools` returns. */
export function describeTools({ tools }: Turn, input: unknown): object {
  const all = tools.filter(standsAlone);
  const wanted = namesWantedBy(MORE_TOOLS, input);
  const given = all.filter(({ name }) => wanted.includes(name)).map(({ name }) => name);
  if (given.length) return { youMayNowCall: given };
  return { askForOneByName: Object.fromEntries(all.map(({ name, description }) => [name, description])) };
}
