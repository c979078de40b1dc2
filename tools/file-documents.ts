import { z } from 'zod';
import { viewOf } from '../src/documents/view.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'file_documents',
  description: 'Reads and files the attachments of this message.',
  input: z.object({ attachments: z.array(z.int()) }),
  writes: true,
  claims: () => 'possible',
  async run(input, { desk, viewer, attachments, cause, text }) {
    const files = attachments.filter((_, position) => input.attachments.includes(position));
    const uploads = await Promise.all(
      files.map(async (file, position) => {
        const { id } = await desk.uploads.start(viewer, {
          cause: `${cause}:${position}`,
          file,
          caption: text,
          inChat: true,
        });
        return desk.uploads.finished(viewer, id);
      }),
    );
    const callCodes = uploads.flatMap(({ callCode }) => callCode ?? []);
    const documents = (await Promise.all(callCodes.map((code) => desk.documents.get(viewer, code)))).map(viewOf);
    const lines = uploads.map(({ callCode, error }) => error ?? `Filed ${callCode}`);
    return { data: documents, card: { text: lines.join('\n'), documents } };
  },
});
