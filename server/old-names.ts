/** Members of `App` that were renamed. Programs written against a release still reach them by the name it gave. */
import { type OrWithVoice, withLocalizer } from '../src/lib/old-voice.ts';
import type { Asking } from '../src/search/answers/answering.ts';
import type { Services } from '../src/services.ts';

/** The released type of the settings includes those of its channels, which now declare their own. */
export type ReleasedSettings = Services['settings'] & {
  TELEGRAM_BOT_TOKEN?: string;
  TELEGRAM_API_ROOT?: string;
  TELEGRAM_WEBHOOK?: boolean;
  WHATSAPP?: boolean;
};

type Question = Parameters<Services['search']['answer']>[0];
type Answer = Awaited<ReturnType<Services['search']['answer']>>;

export interface OldNames {
  settings: ReleasedSettings;
  search: Services['search'] & { answer(question: Question, asking: OrWithVoice<Asking>): Promise<Answer> };
  /** @deprecated Use `llm`. */
  language: Services['llm'];
  /** @deprecated Use `reader`. */
  receipts: Services['reader'];
  documents: Services['documents'] & {
    /** @deprecated Use `repository`. */
    shelf: Services['documents']['repository'];
    /** @deprecated Use `inForce`. */
    counted: Services['documents']['inForce'];
  };
}

export function oldNamesOf({ settings, llm, reader, documents, search }: Services): OldNames {
  const { answer } = search;
  return {
    settings,
    search: Object.assign(search, {
      answer: (question: Question, asking: OrWithVoice<Asking>) => answer(question, withLocalizer<Asking>(asking)),
    }),
    language: llm,
    receipts: reader,
    documents: Object.assign(documents, { shelf: documents.repository, counted: documents.inForce }),
  };
}
