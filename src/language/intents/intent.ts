import type { Utterance } from '../utterance.ts';

/** How sure a rule is. The surest tool wins: a command or a fixed phrase, a clear sentence, a last resort. */
export const CERTAINTIES = ['certain', 'likely', 'possible'] as const;

export type Certainty = (typeof CERTAINTIES)[number];

export interface Understanding<Input> {
  certainty: Certainty;
  input: Input;
  /** Further calls of the same tool, when one message asks for several. */
  more?: Input[];
  /** The message probably asks for this write, so it is shown as a draft first. */
  isDraft?: boolean;
}

/** What a reader is given: the message, and the call codes that words such as "it" could mean. */
export interface Conversation {
  utterance: Utterance;
  focus: string[];
  repliedTo: string[];
}

export const certain = <Input>(input: Input): Understanding<Input> => ({ certainty: 'certain', input });

/** One call for each input. Null when there is none. */
export function certainOfEach<Input>([input, ...more]: Input[]): Understanding<Input> | null {
  return input ? { ...certain(input), more } : null;
}
