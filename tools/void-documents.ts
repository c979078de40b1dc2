import { defineVoiding } from './kit/voiding.ts';

export default defineVoiding({
  name: 'void_documents',
  description: 'Voids documents: they leave the totals, but keep their codes and can be restored. Use it for "delete".',
  verb: 'void',
  voided: true,
  ask: (count) => ({ en: `Void these ${count} documents?`, id: `Batalkan ${count} dokumen ini?` }),
  done: (what) => ({ en: `Voided ${what}.`, id: `${what} dibatalkan.` }),
  reverse: { label: { en: 'Restore', id: 'Pulihkan' }, tool: 'restore_documents' },
});
