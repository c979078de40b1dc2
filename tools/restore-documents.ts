import { phrase } from '../src/lib/localizer.ts';
import { defineVoiding } from './kit/voiding.ts';

export default defineVoiding({
  name: 'restore_documents',
  description: 'Brings voided documents back into the totals.',
  verb: 'restore',
  voided: false,
  ask: (count) => phrase('documents.restoreThese', { count }),
  done: (what) => phrase('documents.restored', { what }),
  reverse: { label: phrase('documents.void'), tool: 'void_documents' },
});
