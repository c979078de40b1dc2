import { z } from 'zod';
import cancel from './cancel.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'cancel_import',
  description: 'Drops a previewed import and its buffer.',
  input: z.object({ importId: z.string() }),
  buttonOnly: true,
  async run({ importId }, context) {
    await context.services.etl.cancel(context.viewer, importId);
    return cancel.run({}, context);
  },
});
