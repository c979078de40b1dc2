import { z } from 'zod';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'cancel',
  description: 'Drops what was offered.',
  input: z.object({
    isExtra: z.boolean().optional().describe('The offer came with something that is done, and stays'),
  }),
  buttonOnly: true,
  run: async ({ isExtra }, { localizer }) => ({
    data: { cancelled: true },
    card: { text: localizer.t(isExtra ? 'chat.leftOut' : 'chat.cancelled') },
  }),
});
