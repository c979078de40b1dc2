import { phrase } from '../src/lib/localizer.ts';
import { defineVoiding } from './kit/voiding.ts';

export default defineVoiding({
  name: 'void_documents',
  description: 'Voids documents: they leave the totals, but keep their codes and can be restored. Use it for "delete".',
  verb: 'void',
  voided: true,
  ask: (count) => phrase('documents.voidThese', { count }),
  done: (what) => phrase('documents.voided', { what }),
  reverse: { label: phrase('documents.restore'), tool: 'restore_documents' },
});
