/** Members of `App` that were renamed. Programs written against a release still reach them by the name it gave. */
import type { Services } from '../src/services.ts';

/** The released type of the settings includes those of its channels, which now declare their own. */
export type ReleasedSettings = Services['settings'] & {
  TELEGRAM_BOT_TOKEN?: string;
  TELEGRAM_API_ROOT?: string;
  TELEGRAM_WEBHOOK?: boolean;
  WHATSAPP?: boolean;
};

export interface OldNames {
  settings: ReleasedSettings;
  /** @deprecated Use `llm`. */
  language: Services['llm'];
  /** @deprecated Use `reader`. */
  receipts: Services['reader'];
  documents: Services['documents'] & {
    /** @deprecated Use `repository`. */
    shelf: Services['documents']['repository'];
  };
}

export function oldNamesOf({ settings, llm, reader, documents }: Services): OldNames {
  return {
    settings,
    language: llm,
    receipts: reader,
    documents: Object.assign(documents, { shelf: documents.repository }),
  };
}
