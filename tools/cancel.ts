import { z } from 'zod';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'cancel',
  description: 'Drops what was offered.',
  input: z.object({}),
  buttonOnly: true,
  run: async (_input, { localizer }) => ({
    data: { cancelled: true },
    card: { text: localizer.t('chat.cancelled') },
  }),
});
