import { z } from 'zod';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'remove_rate',
  description: 'Removes a typed exchange rate.',
  input: z.object({ id: z.string() }),
  role: 'accountant',
  writes: true,
  buttonOnly: true,
  async run({ id }, { services, viewer, localizer }) {
    await services.rates.remove(viewer, id);
    return { data: { id }, card: { text: localizer.t('rates.removed') } };
  },
});
