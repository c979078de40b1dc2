import { z } from 'zod';
import { viewOf } from '../src/documents/view.ts';
import { defineTool } from './kit/tool.ts';

const MAX_DOCUMENTS = 50;
const RECENT =
  /^(?:(?:show|list|lihat|tampilkan) )?(?:me )?(?:my |the )?(?:\/?recent|\/list|latest|last(?= \d| doc| rec| exp)|(?:dokumen |struk )?(?:terbaru|terakhir))(?: (\d{1,3}))?(?: (?:documents?|receipts?|expenses?|ones))?[.?!]*$|^list$/i;

const LAST_ONE =
  /^(?:show (?:me )?(?:the|my) last (?:one|expense|receipt|document)|what did i (?:just file|file last))[.?!]*$/i;

export default defineTool({
  name: 'recent_documents',
  description: 'Lists the documents that were filed last, newest first.',
  input: z.object({ limit: z.int().min(1).max(MAX_DOCUMENTS).default(5) }),
  understand({ text }) {
    if (LAST_ONE.test(text)) return { certainty: 'certain', input: { limit: 1 } };
    const match = RECENT.exec(text);
    return match && { certainty: 'certain', input: { limit: Math.min(Number(match[1]), MAX_DOCUMENTS) || undefined } };
  },
  async run({ limit }, { services, viewer, localizer }) {
    const documents = (await services.documents.list(viewer, {}, { limit })).records.map(viewOf);
    const text = localizer.say(
      documents.length
        ? { en: 'Filed most recently:', id: 'Terakhir disimpan:' }
        : {
            en: 'Nothing is filed yet. Send a photo of a receipt, or type an expense.',
            id: 'Belum ada yang tersimpan. Kirim foto struk, atau ketik pengeluaran.',
          },
    );
    return { data: documents, card: { text, documents } };
  },
});
