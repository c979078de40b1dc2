/** What the tools that take a message's files share. */
import { z } from 'zod';
import type { FileRef } from '../../src/platform/files/files.ts';
import type { ToolResult } from './tool.ts';

export const attachmentsInput = z.object({ attachments: z.array(z.int()).min(1) });

export const hasSheetName = ({ name }: FileRef): boolean => /\.(xlsx|xlsm|xlsb|xls|csv|tsv|ods)$/i.test(name);

/** False for a photo, a recording or a PDF, which go to the reader first. */
export const mayHoldRows = ({ mediaType }: FileRef): boolean => !/^(image|audio)\/|pdf$/.test(mediaType);

/** One card for the results of several files. The next message answers the first question among them. */
export function joinResults(results: ToolResult[], separator = '\n'): ToolResult {
  const cards = results.map(({ card }) => card);
  const documents = new Map(cards.flatMap((card) => card.documents ?? []).map((view) => [view.callCode, view]));
  return {
    data: results.map(({ data }) => data),
    card: {
      text: cards.flatMap(({ text }) => text || []).join(separator),
      documents: [...documents.values()],
      buttons: cards.flatMap((card) => card.buttons ?? []),
    },
    awaiting: results.find(({ awaiting }) => awaiting)?.awaiting,
    refused: results.flatMap(({ refused = [] }) => refused),
  };
}
