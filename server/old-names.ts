/** Members of `App` that were renamed. Programs written against a release still reach them by the name it gave. */
import type { Services } from '../src/services.ts';

export interface OldNames {
  /** @deprecated Use `llm`. */
  language: Services['llm'];
  /** @deprecated Use `reader`. */
  receipts: Services['reader'];
  documents: Services['documents'] & {
    /** @deprecated Use `repository`. */
    shelf: Services['documents']['repository'];
  };
}

export function oldNamesOf({ llm, reader, documents }: Services): OldNames {
  return { language: llm, receipts: reader, documents: Object.assign(documents, { shelf: documents.repository }) };
}
