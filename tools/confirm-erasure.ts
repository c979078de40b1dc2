import { z } from 'zod';
import { reasonSchema } from '../src/erasure/erasure.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { runIdIn } from '../src/workflows/runs/run.ts';
import { defineTool } from './kit/tool.ts';

export default defineTool({
  name: 'confirm_erasure',
  description: 'Erases a document for good.',
  input: z.object({ callCode: z.string(), reason: reasonSchema }),
  role: 'admin',
  writes: true,
  buttonOnly: true,
  needsPress: true,
  async run({ callCode, reason }, { services, viewer, localizer: { t }, cause }) {
    if (runIdIn(cause)) throw ArsipError.of('forbidden', 'erasure.not_yours');
    const data = await services.erasure.erase(viewer, callCode, reason);
    const lines = [
      t(data.finished ? 'erasure.done' : 'erasure.goesOn', { code: data.callCode }),
      ...(data.sameFileIn.length ? [t('erasure.sameFile', { codes: data.sameFileIn.join(', ') })] : []),
    ];
    return { data, card: { text: lines.join(' ') } };
  },
});
