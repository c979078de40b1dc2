import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/channels.ts';

export const phrases: Translation<typeof en.phrases> = {
  'state.off': 'Mati',
  'state.starting': 'Memulai',
  'state.pairing': 'Menunggu ponsel',
  'state.connected': 'Tersambung',
  'state.failing': 'Perlu perhatian',
};
