import { defineVoiding } from './kit/voiding.ts';

export default defineVoiding({
  name: 'restore_documents',
  description: 'Brings voided documents back into the totals.',
  verb: 'restore',
  voided: false,
  ask: (count) => ({ en: `Restore these ${count} documents?`, id: `Pulihkan ${count} dokumen ini?` }),
  done: (what) => ({ en: `Restored ${what}.`, id: `${what} dipulihkan.` }),
  reverse: { label: { en: 'Void', id: 'Batalkan' }, tool: 'void_documents' },
});
