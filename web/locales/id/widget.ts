import type { Translation } from '../../../src/locales/wording.ts';
import type * as en from '../en/widget.ts';

export const phrases: Translation<typeof en.phrases> = {
  signInTitle: 'Arsipkan struk dari sini',
  openChat: 'Buka obrolan',
  consent: 'Obrolan di situs lain itu akan bertindak sebagai Anda selama satu jam. Situs itu tidak dapat membacanya.',
  continueAs: 'Lanjutkan sebagai',

  'signIn.submit': 'Masuk',
};
