import type { CardAction } from '../../src/cards/card.ts';
import type { DocumentView } from '../../src/documents/view.ts';
import { readJoiningCaption } from '../../src/language/intents/joining.ts';
import { readUtterance } from '../../src/language/utterance.ts';
import { nullIfRefused } from '../../src/lib/errors.ts';
import type { FileRef } from '../../src/platform/files/files.ts';
import { MAX_SCANNED_PAGES } from '../../src/reading/files/refusals.ts';
import { isPhoto } from '../../src/uploads/photos.ts';
import type { ToolContext } from './tool.ts';

/** Photos whose caption calls them one receipt become one file. If one is at fault, each is filed or named by itself. */
export async function filesToRead(
  files: FileRef[],
  { services, text }: ToolContext,
): Promise<{ files: FileRef[]; caption: string }> {
  const caption = files.length > 1 && files.every(isPhoto) ? readJoiningCaption(readUtterance(text)) : null;
  if (caption === null) return { files, caption: text };
  const bound = await services.uploads.bind(files).catch(nullIfRefused);
  return { files: bound ? [bound] : files, caption };
}

/** The photos of one long receipt, filed apart, leave some with no total. */
export function joinButtons(documents: DocumentView[], { localizer }: ToolContext): CardAction[] {
  const arePhotos =
    documents.length > 1 &&
    documents.length <= MAX_SCANNED_PAGES &&
    documents.every(({ file }) => file && isPhoto(file));
  const sure = documents.filter(({ total, doubts }) => total !== null && !doubts.includes('total'));
  const input = { callCodes: documents.map(({ callCode }) => callCode) };
  return arePhotos && sure.length <= 1
    ? [{ label: localizer.t('reading.oneReceipt'), tool: 'join_documents', input }]
    : [];
}
