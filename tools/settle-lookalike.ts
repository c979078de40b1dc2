import { z } from 'zod';
import { defineTool } from './kit/tool.ts';
import { uploadResult } from './kit/upload-results.ts';

export default defineTool({
  name: 'settle_lookalike',
  description: 'Files a held upload as a new version of the document that it resembles, or as a document of its own.',
  input: z.object({ uploadId: z.string(), verdict: z.enum(['same', 'new']) }),
  writes: true,
  buttonOnly: true,
  run: async ({ uploadId, verdict }, context) =>
    uploadResult(await context.services.uploads.settle(context.viewer, uploadId, verdict), context),
});
